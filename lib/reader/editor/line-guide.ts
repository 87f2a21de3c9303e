import type { Guide, LineMark, LineRange, Suggestion } from "../../course/guide";
import type { Overlay } from "../../highlight/segments";
import type { SourceFile } from "../../program/files";
import { findPassage } from "../../program/passages";

/** Hidden lines, with one labelled row in their place. */
export interface Fold extends LineRange {
  label: string;
}

/** An example's guide, placed on the text of one file as it now stands. Both editors draw from this. */
export interface LineGuide {
  marks: LineMark[];
  folds: Fold[];
  declarations: Overlay[];
  /** What to call the file, while its own name would give an answer away. */
  alias?: string;
}

export const noGuide: LineGuide = { marks: [], folds: [], declarations: [] };

interface GuideContext {
  /** The example's first file, which its comparison is about. */
  original: SourceFile;
  applied: Suggestion | undefined;
}

export function placeGuide(
  { declarations, comparison }: Guide,
  { name, text }: SourceFile,
  { original, applied }: GuideContext,
): LineGuide {
  const placed: LineGuide = { marks: [], folds: [], declarations: [] };

  for (const { file, to, marks } of applied?.hunks ?? []) {
    const first = file === name && findPassage(text, to);
    if (first) placed.marks.push(...marks.map(({ line, kind }) => ({ line: first + line - 1, kind })));
  }

  if (comparison && name === original.name) {
    if (text === original.text) placed.marks = comparison.marks;
    for (const range of comparison.folds) {
      const passage = original.text.split("\n").slice(range.first - 1, range.last);
      const first = findPassage(text, passage);
      const label = `${passage.length} lines, as in ${comparison.since}`;
      if (first) placed.folds.push({ first, last: first + passage.length - 1, label });
    }
  }

  let offset = 0;
  for (const whole of text.split("\n")) {
    const [start, end] = [offset + whole.search(/\S/), offset + whole.trimEnd().length];
    offset += whole.length + 1;
    if (!declarations.includes(whole.trim())) continue;
    const tag = text.indexOf("@", start);
    placed.declarations.push(
      { start, end: tag, className: "declaration declaration-sign" },
      { start: tag, end, className: "declaration" },
    );
  }
  return placed;
}

/** The row on screen, counted from 1, of a line that is shown or that starts a fold. */
export function rowOf(line: number, { folds }: Pick<LineGuide, "folds">): number {
  const above = folds.filter(({ last }) => last < line);
  return above.reduce((row, { first, last }) => row - (last - first), line);
}
