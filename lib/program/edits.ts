import type { Files } from "./files";
import type { Location, Span } from "./location";

export interface TextEdit {
  file: string;
  start: number;
  end: number;
  text: string;
}

export function withText(files: Files, name: string, text: string): Files {
  return files.map((file) => (file.name === name ? { name, text } : file));
}

export function applyEdits(files: Files, edits: readonly TextEdit[]): Files {
  const lastFirst = edits.toSorted((a, b) => a.start - b.start).reverse();
  return files.map(({ name, text }) => ({
    name,
    text: lastFirst
      .filter((edit) => edit.file === name)
      .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text),
  }));
}

/** The code on a line, without its indent. */
export function spanOfLine(files: Files, { file, line }: Location): Span {
  const lines = files.find(({ name }) => name === file)?.text.split("\n") ?? [];
  const lineStart = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const text = lines[line - 1] ?? "";
  return { file, line, start: lineStart + text.length - text.trimStart().length, end: lineStart + text.length };
}
