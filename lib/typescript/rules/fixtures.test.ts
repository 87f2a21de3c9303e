import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { rules } from ".";
import { applyEdits, compile, type Sources } from "./testing/compile";

/** A fixture is one file, or a folder of files that import each other. */
function readFixture(location: string): Sources {
  const isFolder = statSync(location).isDirectory();
  const files = isFolder ? readdirSync(location).map((name) => path.join(location, name)) : [location];
  return Object.fromEntries(files.map((file) => [path.basename(file), readFileSync(file, "utf8")]));
}

/** `// finding` or `// finding, fixable` marks the line below it. Every other line must stay silent, for every rule. */
function marked(sources: Sources, rule: string): string[] {
  return Object.entries(sources).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) => {
      const mark = /^\s*\/\/ finding(, fixable)?\s*$/.exec(line);
      return mark ? [`${name}:${index + 2} ${rule}${mark[1] ?? ""}`] : [];
    }),
  );
}

describe.each(rules.map(({ name }) => name))("%s", (rule) => {
  const folder = path.join(import.meta.dirname, "fixtures", rule);

  test.each(readdirSync(folder))("%s", (name) => {
    let sources = readFixture(path.join(folder, name));
    let state = compile(sources);
    const found = state.findings.map(({ place, rule, fix }) => `${place} ${rule}${fix ? ", fixable" : ""}`);
    expect(found.sort()).toEqual(marked(sources, rule).sort());

    for (let next; (next = state.findings.find(({ fix }) => fix)?.fix);) {
      sources = applyEdits(sources, next.edits);
      const fixed = compile(sources);
      expect(fixed.findings.length, `findings after "${next.title}"`).toBeLessThan(state.findings.length);
      expect(state.errors(), `errors after "${next.title}"`).toEqual(expect.arrayContaining(fixed.errors()));
      state = fixed;
    }
    expect(state.errors()).toEqual([]);
  });
});
