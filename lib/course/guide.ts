import type { Hunk } from "../program/passages";

export const panelNames = ["chain", "types", "problems"] as const;

/** A line that differs, or one above which lines were cut. */
export interface LineMark {
  line: number;
  kind: "changed" | "cut";
}

export interface LineRange {
  first: number;
  last: number;
}

/** How an example's first file differs from an earlier one. */
export interface Comparison {
  since: string;
  marks: LineMark[];
  folds: LineRange[];
}

/** A change that a sentence offers as a button. */
export interface Suggestion {
  id: string;
  /** Their marks count lines from the start of `to`. */
  hunks: (Hunk & { marks: LineMark[] })[];
  result?: string;
  panel?: (typeof panelNames)[number];
}

/** What a lesson adds to an example, to show the reader where to look. */
export interface Guide {
  /** The lines, trimmed, that declare a mistake for the content check. */
  declarations: string[];
  comparison?: Comparison;
  suggestions: Suggestion[];
}
