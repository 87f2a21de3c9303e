import { existsSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { importedModules } from "../../program/python-imports";
import type { RecordedExample } from "../page";
import { ContentError } from "./failure";
import type { Prose } from "./mdx";
import type { DiskFile } from "./program";
import { lineWith, readFrontMatter, readText } from "./read";
import { recordExample, type RecordingContext } from "./record-page";
import { verifyExample } from "./verify";

/** Records a Python file, with the files beside it that it imports, and checks it against its declarations. */
export async function recordTwin(
  id: string,
  anchor: string,
  file: string,
  context: RecordingContext,
): Promise<RecordedExample> {
  const files = readPythonProgram(file);
  const example = await recordExample(id, anchor, files, context);
  context.failures.push(...(await verifyExample(files, example, context.recorder)));
  const declarations = await context.recorder.declarations(files);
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
