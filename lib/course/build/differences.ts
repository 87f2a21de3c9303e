import { diffArrays, structuredPatch } from "diff";
import { type Files, sameFiles } from "../../program/files";
import { applyHunks, revertHunks } from "../../program/passages";
import { findDeclarations } from "../../typescript/syntax/declarations";
import type { LineMark, LineRange, Suggestion } from "../guide";

/** A fold takes a line itself, so a shorter one would hide more than it saves. */
const shortestFold = 4;

const isBlank = (line: string): boolean => line.trim() === "";
const isCode = (line: string): boolean => !isBlank(line) && findDeclarations(line).length === 0;
const indentOf = (line: string): number => line.search(/\S/);

/** Marks the lines of `after`. Blank lines and declarations are no part of the program, and count as no difference. */
export function markDifferences(before: readonly string[], after: readonly string[]): LineMark[] {
  const numbers = [...after.keys()].filter((index) => isCode(after[index]!)).map((index) => index + 1);
  const runs = diffArrays(before.filter(isCode), after.filter(isCode));
  const marks: LineMark[] = [];
  for (const [index, { added, removed, count }] of runs.entries()) {
    if (removed && !runs[index + 1]?.added && numbers[0]) marks.push({ line: numbers[0], kind: "cut" });
    const lines = removed ? [] : numbers.splice(0, count);
    if (added) marks.push(...lines.map((line) => ({ line, kind: "changed" as const })));
  }
  return marks;
}

/** Folds all but the paragraphs that hold the given lines, and the first and last lines of the blocks around those. */
export function foldAround(text: string, wanted: readonly number[]): LineRange[] {
  const lines = text.trimEnd().split("\n");
  const open = new Set<number>();
  for (const start of wanted.map((line) => line - 1)) {
    for (const step of [-1, 1]) {
      let isInParagraph = true;
      let depth = indentOf(lines[start] ?? "");
      for (let index = start; lines[index] !== undefined; index += step) {
        const line = lines[index]!;
        isInParagraph &&= !isBlank(line);
        const encloses = !isBlank(line) && indentOf(line) < depth;
        if (encloses) depth = indentOf(line);
        if (isInParagraph || encloses) open.add(index);
      }
    }
  }
  const folds: LineRange[] = [];
  for (const index of lines.keys()) {
    if (open.has(index)) continue;
    const previous = folds.at(-1);
    if (previous?.last === index) previous.last++;
    else folds.push({ first: index + 1, last: index + 1 });
  }
  return folds.filter(({ first, last }) => lines.slice(first - 1, last).filter(isCode).length >= shortestFold);
}

/** The change, with the fewest lines around it that let it be made, undone and recognised by its text alone. */
export function hunksBetween(before: Files, after: Files): Suggestion["hunks"] {
  const longest = Math.max(...before.map(({ text }) => text.split("\n").length));
  for (let context = 0; ; context++) {
    const hunks = before.flatMap(({ name, text }, index) => fileHunks(name, text, after[index]!.text, context));
    const gives = (result: Files | undefined, expected: Files): boolean => sameFiles(result ?? [], expected);
    const isSound =
      gives(applyHunks(before, hunks), after) &&
      gives(revertHunks(after, hunks), before) &&
      !revertHunks(before, hunks);
    if (isSound || context > longest) return hunks;
  }
}

function fileHunks(file: string, before: string, after: string, context: number): Suggestion["hunks"] {
  // With a line end added, the patch's lines are those of split("\n").
  return structuredPatch("", "", `${before}\n`, `${after}\n`, "", "", { context }).hunks.map(({ lines }) => {
    const without = (sign: string): string[] => lines.filter((line) => line[0] !== sign).map((line) => line.slice(1));
    const [from, to] = [without("+"), without("-")];
    return { file, from, to, marks: markDifferences(from, to) };
  });
}
