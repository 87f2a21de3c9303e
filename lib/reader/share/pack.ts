import type { Files, SourceFile } from "../../program/files";

/** Room for the first line of the largest program allowed, and a good deal more. */
export const maxHeaderLength = 10_000;

/** One line of JSON with each file's name and length, then the texts as they are, with nothing escaped. */
export function pack(files: Files): string {
  const header = JSON.stringify(files.map(({ name, text }) => [name, text.length]));
  return `${header}\n${files.map(({ text }) => text).join("")}`;
}

export function unpack(packed: string): Files | undefined {
  let offset = packed.indexOf("\n") + 1;
  let header: unknown;
  try {
    header = JSON.parse(packed.slice(0, offset));
  } catch {
    return undefined;
  }
  if (!Array.isArray(header) || header.length === 0 || !header.every(isEntry)) return undefined;

  const files: SourceFile[] = [];
  for (const [name, length] of header) {
    files.push({ name, text: packed.slice(offset, offset + length) });
    offset += length;
  }
  return offset === packed.length ? files : undefined;
}

function isEntry(entry: unknown): entry is [name: string, length: number] {
  return Array.isArray(entry) && typeof entry[0] === "string" && Number.isInteger(entry[1]) && entry[1] >= 0;
}
