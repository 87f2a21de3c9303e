import { existsSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { importedModules } from "../../program/python-imports";
import { type Declaration, declares } from "../../python/syntax/comments";
import { endingLocations, endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import type { Ending } from "../../report/run";
import type { RecordedExample } from "../page";
import { ContentError } from "./failure";
import type { Prose } from "./mdx";
import type { DiskFile } from "./program";
import { lineWith, readFrontMatter, readText } from "./read";
import { recordExample, type RecordingContext } from "./record-page";

/** Twins that were written for this version's checker still pass. */
const oldestVersion = "3.11";

/** Records a Python file, with the files beside it that it imports, and checks it against its declarations. */
export async function recordTwin(
  id: string,
  anchor: string,
  file: string,
  context: RecordingContext,
): Promise<RecordedExample> {
  const files = readPythonProgram(file);
  const example = await recordExample(id, anchor, files, context);
  const declarations = await context.recorder.pythonDeclarations(files);
  const verify = (types: TypeReport): ContentError[] => verifyTwin(files, declarations, types, example.run);
  const failures = verify(example.types);
  if (failures.length > 0 && verify(await context.recorder.pythonTypes(files, oldestVersion)).length > 0)
    context.failures.push(...failures);
  const comments = files.flatMap(({ text }, index) =>
    declarations[index]!.map(({ line }) => text.split("\n")[line - 1]!.trim()).filter((line) => line.startsWith("#")),
  );
  return { ...example, guide: { declarations: comments, suggestions: [] } };
}

/** A lesson's python.mdx, if it has one. Its front matter is optional. */
export function readTwinProse(
  folder: string,
  lesson: Prose,
): { file: string; body: string; follows?: string } | undefined {
  const file = path.join(folder, "python.mdx");
  if (!existsSync(file)) return undefined;
  const text = readText(file);
  if (!/^\s*---[ \t]*\n\w+:/.test(text)) return { file, body: text };
  const { meta, body } = readFrontMatter(file, z.strictObject({ follows: z.string() }));
  if (!lesson.uses.some(({ props }) => props.file === meta.follows))
    throw new ContentError(file, lineWith(file, "follows"), `This lesson shows no example named ${meta.follows}.`);
  return { file, body, follows: meta.follows };
}

export function readPythonProgram(entry: string): DiskFile[] {
  const paths = new Set([entry]);
  const files: DiskFile[] = [];
  // A set's iterator reaches what is added on the way.
  for (const file of paths) {
    const text = readText(file);
    files.push({ name: path.basename(file), text, path: file });
    const beside = importedModules(text).flatMap((name) =>
      [".py", ".pyi"].map((ending) => path.join(path.dirname(file), name + ending)),
    );
    for (const other of beside.filter(existsSync)) paths.add(other);
  }
  return files;
}

/** Compares what the files declare with what happened, both ways. A warning need not be declared. */
function verifyTwin(
  files: readonly DiskFile[],
  declarations: readonly Declaration[][],
  { problems, queries }: TypeReport,
  { ending = { how: "finished" }, outputCut }: RunReport,
): ContentError[] {
  const failures: ContentError[] = [];
  const fail = (name: string | undefined, line: number, reason: string): void =>
    void failures.push(new ContentError((files.find((file) => file.name === name) ?? files[0]!).path, line, reason));
  const advice = (declaration: string): string => `If that is deliberate, put "# @${declaration}" above.`;

  for (const { declared, severity, code, file, line, message } of problems) {
    if (!declared && severity === "error")
      fail(file, line, `Pyright (${code}): ${message}\n${advice(code === "syntax" ? "error" : `error ${code}`)}`);
  }
  for (const { text, file, commentLine } of queries) {
    if (!text) fail(file, commentLine, `"# ^?" points at nothing that has a type. Put the ^ under a name above.`);
  }

  const frames = endingLocations(ending);
  const raised = exceptionOf(ending);
  let endingIsDeclared = false;
  for (const [index, { name }] of files.entries()) {
    for (const declaration of declarations[index]!) {
      const { kind, subject, line, targetLine } = declaration;
      const cameTrue =
        kind === "raises"
          ? subject.split(".").at(-1) === raised && frames.some((at) => at.file === name && at.line === targetLine)
          : problems.some((problem) => problem.file === name && declares(declaration, problem));
      const written = `# @${kind} ${subject}`.trim();
      if (!cameTrue) fail(name, line, `"${written}" is declared, but that does not happen on the next line of code.`);
      endingIsDeclared ||= cameTrue && kind === "raises";
    }
  }

  const trouble = !endingIsDeclared && endingText(ending);
  if (trouble)
    fail(frames[0]?.file, frames[0]?.line ?? 1, raised ? `${trouble}\n${advice(`raises ${raised}`)}` : trouble);
  if (outputCut) fail(undefined, 1, `The output is longer than the limit of ${outputCut}.`);
  return failures;
}

function exceptionOf(ending: Ending): string | undefined {
  if (ending.how === "not-built") return ending.message.split(":")[0];
  return ending.how === "threw" ? ending.name : undefined;
}
