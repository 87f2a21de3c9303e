import { withText } from "./edits";
import type { Files } from "./files";

// Lines that are found by their text and not by their numbers, so that edits elsewhere in the file do not matter.

/** The number of the passage's first line, if the text holds it exactly once. */
export function findPassage(text: string, passage: readonly string[]): number | undefined {
  const lines = text.split("\n");
  const starts = [...lines.keys()].filter((start) => passage.every((line, index) => lines[start + index] === line));
  return starts.length === 1 ? starts[0]! + 1 : undefined;
}

/** One passage put in place of another. */
export interface Hunk {
  file: string;
  from: string[];
  to: string[];
}

/** Gives nothing unless every hunk finds its place. */
export function applyHunks(files: Files, hunks: readonly Hunk[]): Files | undefined {
  for (const { file, from, to } of hunks) {
    const text = files.find(({ name }) => name === file)?.text ?? "";
    const line = findPassage(text, from);
    if (!line) return undefined;
    const lines = text.split("\n").toSpliced(line - 1, from.length, ...to);
    files = withText(files, file, lines.join("\n"));
  }
  return files;
}

export function revertHunks(files: Files, hunks: readonly Hunk[]): Files | undefined {
  return applyHunks(files, hunks.map(({ file, from, to }) => ({ file, from: to, to: from })).reverse());
}
