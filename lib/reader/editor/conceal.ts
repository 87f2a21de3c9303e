import type { HighlightedFile } from "../../course/page";
import type { LineGuide } from "./line-guide";

/** A name such as leaked-token.ts would answer its own question. */
export function neutralName(name: string): string {
  return name.replace(/^.*\./, "example.");
}

/** A file without the lines that declare its mistakes, and its guide renumbered to match. */
export function withoutDeclarations(
  { name, text, tokens }: HighlightedFile,
  { marks, folds, declarations, alias }: LineGuide,
): { file: HighlightedFile; guide: LineGuide; removed: number } {
  const hidden = [...new Set(declarations.map(({ start }) => text.slice(0, start).split("\n").length))];
  const isKept = (_: unknown, index: number): boolean => !hidden.includes(index + 1);
  const renumber = (line: number): number => line - hidden.filter((each) => each < line).length;
  return {
    file: { name, text: text.split("\n").filter(isKept).join("\n"), tokens: tokens.filter(isKept) },
    guide: {
      marks: marks.filter(({ line }) => !hidden.includes(line)).map((mark) => ({ ...mark, line: renumber(mark.line) })),
      folds: folds.map((fold) => ({ ...fold, first: renumber(fold.first), last: renumber(fold.last + 1) - 1 })),
      declarations: [],
      alias,
    },
    removed: hidden.length,
  };
}
