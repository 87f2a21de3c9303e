/** Reads a text file however an editor saved it: UTF-8 or UTF-16, with or without a BOM, with any line ending. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  let text: string;
  try {
    text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${fileName} is not UTF-8 or UTF-16 text. Save it as UTF-8 and try again.`);
  }
  if (text.includes("\0")) throw new Error(`${fileName} is not a text file in UTF-8 or UTF-16.`);
  return normalizeText(text);
}

export function normalizeText(text: string): string {
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n?/g, (ending) => (ending.endsWith("\n") ? "\n" : "\n".repeat(ending.length)));
}

function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no BOM, UTF-16 shows in the zero half of the first character, which is ASCII in any source file.
  if (first && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
  return "utf-8";
}
