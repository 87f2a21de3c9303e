import { declares } from "../../typescript/analysis/problems";
import type { CheckResult } from "../../report/checks";
import { findDeclarations } from "../../typescript/syntax/declarations";
import { endingLocations, endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import { ContentError } from "./failure";
import type { DiskFile } from "./program";
import { lineOf } from "./read";

/** Compares what an example declares with what happened, both ways. */
export function verifyExample(
  files: readonly DiskFile[],
  types: TypeReport,
  { ending, outputCut }: RunReport,
): ContentError[] {
  const failures: ContentError[] = [];
  const fail = (name: string | undefined, line: number, reason: string): void =>
    void failures.push(new ContentError((files.find((file) => file.name === name) ?? files[0]!).path, line, reason));

  for (const { declared, code, file, line, message } of types.problems) {
    if (!declared && code !== "TS2578") fail(file, line, `Undeclared ${code}: ${message}`);
  }
  for (const { text, file, commentLine } of types.queries)
    if (!text) fail(file, commentLine, "This ^? points at nothing that has a type.");

  const frames = ending ? endingLocations(ending) : [];
  let endingIsDeclared = false;
  for (const { name, text } of files) {
    for (const declaration of findDeclarations(text)) {
      const { kind, subject, line, targetLine } = declaration;
      const threwHere =
        ending?.how === "threw" &&
        ending.name === subject &&
        (frames.length === 0 || frames.some((frame) => frame.file === name && frame.line === targetLine));
      const cameTrue =
        kind === "throws"
          ? threwHere || (ending?.how === "unsettled" && subject === "UnsettledAwait")
          : types.problems.some((problem) => problem.file === name && declares(declaration, problem));
      if (!cameTrue) fail(name, line, `"@${kind} ${subject}" is declared, but that does not happen on the next line.`);
      endingIsDeclared ||= cameTrue && kind === "throws";
    }
  }

  const trouble = ending && !endingIsDeclared && endingText(ending);
  if (trouble)
    fail(frames[0]?.file, frames[0]?.line ?? 1, `The run did not end cleanly, and no @throws declares it. ${trouble}`);
  if (outputCut) fail(undefined, 1, `The output is longer than the limit of ${outputCut}.`);
  return failures;
}

export interface Verdict {
  path: string;
  results: CheckResult[];
}

export function verifyExercise(checks: DiskFile, solution: Verdict, others: readonly Verdict[]): ContentError[] {
  const checksPath = checks.path;
  const failures = solution.results.flatMap(({ name, failure }) => {
    if (!failure) return [];
    const reason = `solution.ts fails "${name}". Expected ${failure.expected}, but ${failure.actual}`;
    const offset = checks.text.indexOf(name);
    // The check that every exercise gets is not in the file.
    return new ContentError(offset < 0 ? solution.path : checksPath, lineOf(checks.text, Math.max(offset, 0)), reason);
  });
  for (const { path, results } of others) {
    if (results.every(({ failure }) => !failure))
      failures.push(new ContentError(path, 1, "This should fail a check, but it passes them all."));
  }
  // The last result is the check that every exercise gets.
  const written = solution.results.slice(0, -1);
  if (new Set(written.map(({ kind }) => kind)).size < 2) {
    failures.push(
      new ContentError(checksPath, 1, "An exercise needs at least one check() and one checkTypes(), at the top level."),
    );
  }
  if (new Set(written.map(({ name }) => name)).size < written.length)
    failures.push(new ContentError(checksPath, 1, "Two checks have the same name."));
  if (others.length < 2)
    failures.push(new ContentError(checksPath, 1, "Keep a plausible wrong answer beside this file, as wrong.ts."));
  return failures;
}
