import type { FieldState } from "../trace";

// What the panel shows of the data in a chain. All of it is text and numbers, ready to draw.

export interface ItemTable {
  head: string[];
  rows: { cells: string[]; isDropped?: boolean; /** The cells that this step changed. */ changed?: number[] }[];
  /** Says what is left out. */
  note?: string;
}

export type Rail = "value" | "error";

/** How a promise's value or error passed one link. */
export interface Track {
  from?: Rail;
  /** Missing if the promise never settled. */
  to?: Rail;
  /** Set for `then`, `catch` and `finally`. */
  handler?: "ran" | "passed" | "waiting";
  /** Its parts in order, each with the value that it speaks of. */
  words: { text: string; value?: string; isStressed?: boolean }[];
}

/** What one pass of a link did with its data. */
export interface PassFlow {
  /** The step at a glance: `20 → 15 items`, `each gains total`. */
  gist: string[];
  /** The result, if it is short enough to stand beside the gist. */
  sample?: string;
  table?: ItemTable;
  /** The gist and the table say what the pass's own value says. */
  replacesValue?: boolean;
  /** The pass's changes, less those that they say too. */
  changes?: FieldState[];
  track?: Track;
}

/** How often the functions that a link was handed ran, over all of its recorded passes. */
export interface RowCalls {
  /** Missing if none of them could be counted. */
  count?: number;
  functions: {
    text: string;
    isIdle?: boolean;
    /** It is a sort's comparator, which each engine calls in its own way. */
    varies?: true;
    /** Its first call. */ sample?: string;
    table?: ItemTable;
  }[];
}

export type LineKind = "kept" | "moved" | "changed" | "folded";

/** Joins a cell of the column before to one of this column. An index past the cells stands for the items not shown. */
export interface FlowLine {
  from: number;
  to: number;
  kind: LineKind;
  /** The tick from which it is there. */
  at: number;
  /** It is one of several equal values, and the run does not tell them apart. */
  isEqual?: boolean;
}

export interface FlowCell {
  label: string;
  text: string;
  /** The tick from which it is there. */
  at: number;
  /** The tick at which the next step dropped it. */
  droppedAt?: number;
  /** The next step stopped before it came to this item. */
  isLeft?: boolean;
}

export interface FlowColumn {
  /** The link that made it. The first column may have none. */
  link?: number;
  name: string;
  code: string;
  /** How many items it has, if that is known. */
  size?: number;
  /** It is a lazy chain's source, which may have more items than were pulled from it. */
  isPulled?: boolean;
  /** The fields that its labels show. */
  fields?: string;
  /**
   * A `value` is one result. A column that was `unseen` holds only the items that are known to have passed it, and one
   * that was `returned` holds what the step's function gave.
   */
  kind: "items" | "value" | "unseen" | "returned";
  cells: FlowCell[];
  lines: FlowLine[];
}

/** One position of the picture's slider: a call of a step's function, or the end of a step. */
export interface FlowFrame {
  at: number;
  column: number;
  /** The cells of the column before that the function was given. */
  given: number[];
  text: string;
}

/** The items of one chain, step by step. */
export interface FlowPicture {
  columns: FlowColumn[];
  frames: FlowFrame[];
  /** There were more calls than there are frames for. */
  isCut?: boolean;
}
