import type { LanguageName } from "../../program/files";
import { matchAt, scanCode } from "../../program/scan";

const quoteFamilies = [
  { straight: '"', curly: "“”„″" },
  { straight: "'", curly: "‘’‚′" },
];

/** What code has after a string. Any other quote is inside it, as in ‘it’s’. */
const afterString = String.raw`\s*(?:[,;)\]}.:+=!?|&*%#/]|$)|\s+(?:if|else|for|in|not|is|and|or|as)\b`;

/** Replaces stretches of code. `find` gives the length to replace at an offset, and with what. */
function replaceInCode(
  text: string,
  language: LanguageName,
  find: (offset: number) => [length: number, replacement: string] | undefined,
): string {
  let result = "";
  let done = 0;
  scanCode(text, language, (offset) => {
    const [length, replacement] = find(offset) ?? [];
    if (length === undefined) return;
    result += text.slice(done, offset) + replacement;
    return (done = offset + length);
  });
  return result + text.slice(done);
}

/** Straightens the quotes at the ends of each string. Curly ones inside a string or a comment are meant. */
export function straightenQuotes(text: string, language: LanguageName): string {
  return replaceInCode(text, language, (offset) => {
    const opening = text[offset]!;
    const family = quoteFamilies.find(({ straight, curly }) => opening === straight || curly.includes(opening));
    if (!family) return;
    const { straight, curly } = family;
    const any = `[${straight}${curly}]`;
    const isStraight = opening === straight;
    const isSound =
      isStraight && matchAt(new RegExp(`${straight}(\\\\[^]|[^${straight}\\\\\\n])*${straight}`, "y"), text, offset);
    if (isSound) return;

    const long = language === "python" && matchAt(new RegExp(`${any}{3}([^]*?)${any}{3}`, "y"), text, offset);
    if (long) return [long[0].length, straight.repeat(3) + long[1] + straight.repeat(3)];

    const closedBefore = (next: string): RegExpExecArray | null =>
      matchAt(new RegExp(String.raw`.((?:\\.|[^\\\n])*?)${any}(?=${next})`, "my"), text, offset);
    const found = closedBefore(afterString) ?? closedBefore(String.raw`\s`);
    if (!found) return;
    const isFormatted = language === "python" && /\b[rR]?[fF][rR]?$/.test(text.slice(Math.max(0, offset - 3), offset));
    const inside = found[1]!
      .replace(new RegExp(`\\\\.|${straight}`, "g"), (each) => (each === straight ? `\\${each}` : each))
      .replace(/(?<!\{)\{[^{}]+\}/g, (field) => (isFormatted ? straightenQuotes(field, language) : field));
    return [found[0].length, straight + inside + straight];
  });
}

/** TypeScript takes a non-breaking space as a space, and Python does not. */
export function plainSpaces(text: string, language: LanguageName): string {
  return replaceInCode(text, language, (offset) =>
    /[\u00A0\u2000-\u200A\u202F\u205F\u3000]/.test(text[offset]!) ? [1, " "] : undefined,
  );
}

/** What a blog makes of three dots and a minus, and the characters that cannot be seen at all. */
const signs: Record<string, string> = { "…": "...", "–": "-", "−": "-", "\u200B": "", "\u2060": "", "\u00AD": "" };

export function plainSigns(text: string, language: LanguageName): string {
  return replaceInCode(text, language, (offset) => {
    const sign = signs[text[offset]!];
    return sign === undefined ? undefined : [1, sign];
  });
}
