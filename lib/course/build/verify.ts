import { declares } from "../../typescript/analysis/problems";
import { type Declaration, findDeclarations } from "../../typescript/syntax/declarations";
import { endingLocations, endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import type { Ending } from "../../report/run";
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

  for (const { declared, advisory, code, file, line, message } of types.problems) {
    if (!declared && !advisory && code !== "TS2578") fail(file, line, `Undeclared ${code}: ${message}`);
  }
  for (const { text, file, commentLine } of types.queries)
    if (!text) fail(file, commentLine, "This ^? points at nothing that has a type.");

  const frames = ending ? endingLocations(ending) : [];
  let endingIsDeclared = false;
  for (const { name, text } of files) {
    for (const declaration of findDeclarations(text)) {
      const { kind, subject, line } = declaration;
      if (cameTrue(declaration, name, types, ending)) endingIsDeclared ||= kind === "throws";
      else fail(name, line, `"@${kind} ${subject}" is declared, but that does not happen on the next line.`);
    }
  }

  const trouble = ending && !endingIsDeclared && endingText(ending);
  if (trouble)
    fail(frames[0]?.file, frames[0]?.line ?? 1, `The run did not end cleanly, and no @throws declares it. ${trouble}`);
  if (outputCut) fail(undefined, 1, `The output is longer than the limit of ${outputCut}.`);
  return failures;
}

export function cameTrue(
  declaration: Declaration,
  file: string,
  types: TypeReport,
  ending: Ending | undefined,
): boolean {
  const { kind, subject, targetLine } = declaration;
  if (kind !== "throws")
    return types.problems.some((problem) => problem.file === file && declares(declaration, problem));
  if (ending?.how !== "threw") return ending?.how === "unsettled" && subject === "UnsettledAwait";
  const { name, frames } = ending;
  return name === subject && (frames.length === 0 || frames.some((at) => at.file === file && at.line === targetLine));
}
