/** Code on one line, short enough for a row. */
export function shorten(code: string): string {
  const flat = code
    .replace(/([([])\n\s*/g, "$1")
    .replace(/,?\n\s*([)\]])/g, "$1")
    .replace(/\s*\n\s*/g, " ");
  return flat.length > 56 ? `${flat.slice(0, 54)}…${flat.at(-1)}` : flat;
}
