import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { RuleEdit } from "../rule";
import { applyEdits, compile, type Sources } from "./compile";

/** A fixture is one file, or a folder of files that import each other. */
function readFixture(location: string): Sources {
  const isFolder = statSync(location).isDirectory();
  const files = isFolder ? readdirSync(location).map((name) => path.join(location, name)) : [location];
  return Object.fromEntries(files.map((file) => [path.basename(file), readFileSync(file, "utf8")]));
}

/** `// finding` or a rule's name, perhaps with `, fixable`, marks the line below it. */
function marked(sources: Sources, folderRule: string): string[] {
  return Object.entries(sources).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) => {
      const [, rule, fixable = ""] = /^\s*\/\/ (finding|\w+(?:-\w+)+)(, fixable)?\s*$/.exec(line) ?? [];
      return rule ? [`${name}:${index + 2} ${rule === "finding" ? folderRule : rule}${fixable}`] : [];
    }),
  );
}

/** Every line that is not marked must stay silent. Each fix must remove its finding and add no error. */
export function checkFixture(location: string): void {
  const near = path.dirname(location);
  let sources = readFixture(location);
  let state = compile(sources, near);
  const found = state.findings.map(({ place, rule, fix }) => `${place} ${rule}${fix ? ", fixable" : ""}`);
  assert.deepEqual(found.sort(), marked(sources, path.basename(near)).sort());

  for (let fixes; (fixes = state.findings.flatMap(({ fix }) => fix ?? [])).length > 0;) {
    // A library's types are slow to load, so those fixtures take their fixes together.
    const applied = Object.values(sources).some((text) => /from "[^.]/.test(text)) ? fixes : fixes.slice(0, 1);
    sources = applyEdits(sources, withoutRepeats(applied.flatMap(({ edits }) => edits)));
    const fixed = compile(sources, near);
    const after = `after "${applied[0]!.title}"`;
    assert.ok(fixed.findings.length <= state.findings.length - applied.length, `A finding is left ${after}`);
    const known = state.errors();
    assert.deepEqual(
      fixed.errors().filter((error) => !known.includes(error)),
      [],
      `New errors ${after}`,
    );
    state = fixed;
  }
  const expectsErrors = Object.values(sources).some((text) => text.startsWith("// Does not compile"));
  assert.equal(state.errors().length > 0, expectsErrors, state.errors().join("\n"));
}

function withoutRepeats(edits: RuleEdit[]): RuleEdit[] {
  return [...new Map(edits.map((edit) => [`${edit.file.fileName} ${edit.start} ${edit.text}`, edit])).values()];
}
