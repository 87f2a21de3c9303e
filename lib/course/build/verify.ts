import { declares } from "../../typescript/analysis/problems";
import { findDeclarations } from "../../typescript/syntax/declarations";
import { endingLocations, endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import { ContentError } from "./failure";
import type { DiskFile } from "./program";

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
