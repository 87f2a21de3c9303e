import { endingLocations, endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import type { Ending } from "../../report/run";
import { type Declaration, type Dialect, dialectOf } from "./dialects";
import { ContentError } from "./failure";
import type { DiskFile } from "./program";
import type { Recorder } from "./recorder";

/** A rule's warning that no comment declares. It fails the stock course, and is a note in a team's folder. */
export class UndeclaredFinding extends ContentError {}

/** What came of compiling and running a program. */
interface Outcome {
  types: TypeReport;
  run: RunReport;
}

/** Compares what an example declares with what happened, both ways. */
export async function verifyExample(files: DiskFile[], outcome: Outcome, recorder: Recorder): Promise<ContentError[]> {
  const declarations = await recorder.declarations(files);
  const faultsWith = (types: TypeReport): ContentError[] => compare(files, declarations, { types, run: outcome.run });
  const isSound = (faults: ContentError[]): boolean => faults.every((fault) => fault instanceof UndeclaredFinding);

  const faults = faultsWith(outcome.types);
  const oldest = isSound(faults) ? undefined : await recorder.oldestTypes(files);
  const faultsAsOldest = oldest && faultsWith(oldest);
  return faultsAsOldest && isSound(faultsAsOldest) ? faultsAsOldest : faults;
}

function compare(files: DiskFile[], declarations: Declaration[][], outcome: Outcome): ContentError[] {
  const { types, run } = outcome;
  const dialect = dialectOf(files);
  const { comment, tags } = dialect;
  const faults: ContentError[] = [];
  const fail = (name: string | undefined, line: number, reason: string, Fault = ContentError): void =>
    void faults.push(new Fault((files.find((file) => file.name === name) ?? files[0]!).path, line, reason));
  const written = (kind: string, subject: string): string => `"${`${comment} @${kind} ${subject}`.trim()}"`;
  const advice = (kind: string, subject: string): string => `If it is meant, put ${written(kind, subject)} above.`;

  for (const { declared, severity, code, file, line, message } of types.problems) {
    // TS2578 is a declaration that did not come true, which is reported below.
    if (declared || code === "TS2578") continue;
    const reason = `Undeclared ${code}: ${message}\n${advice(tags[severity], code === "syntax" ? "" : code)}`;
    fail(file, line, reason, severity === "warning" ? UndeclaredFinding : ContentError);
  }
  for (const { text, file, commentLine } of types.queries) {
    if (!text) fail(file, commentLine, "This ^? points at nothing that has a type. Put the ^ under a name above.");
  }

  let endingIsDeclared = false;
  for (const [index, { name }] of files.entries()) {
    for (const declaration of declarations[index]!) {
      const { kind, subject, line } = declaration;
      if (cameTrue(dialect, declaration, name, outcome)) endingIsDeclared ||= kind === tags.throw;
      else fail(name, line, `${written(kind, subject)} is declared, but that does not happen on the next line.`);
    }
  }

  const ending: Ending = run.ending ?? { how: "finished" };
  const trouble = !endingIsDeclared && endingText(ending);
  if (trouble) {
    const [[frame], thrown] = [endingLocations(ending), dialect.thrownBy(ending)];
    const reason = `The run did not end cleanly. ${trouble}`;
    fail(frame?.file, frame?.line ?? 1, thrown ? `${reason}\n${advice(tags.throw, thrown)}` : reason);
  }
  if (run.outputCut) fail(undefined, 1, `The output is longer than the limit of ${run.outputCut}.`);
  return faults;
}

export function cameTrue(dialect: Dialect, declaration: Declaration, file: string, { types, run }: Outcome): boolean {
  const { kind, subject, targetLine } = declaration;
  if (kind !== dialect.tags.throw)
    return types.problems.some((problem) => problem.file === file && dialect.declares(declaration, problem));
  if (!run.ending || dialect.thrownBy(run.ending) !== subject.split(".").at(-1)) return false;
  const frames = endingLocations(run.ending);
  return frames.length === 0 || frames.some((at) => at.file === file && at.line === targetLine);
}
