import type { Span } from "../../program/location";
import type { FlowPicture, PassFlow, RowCalls } from "../flow/types";
import type { FieldState, Outcome } from "../trace";

/** One pass of a link, in words that the panel can show. Objects go by their labels, such as `Query #1`. */
export interface Pass {
  calledAt: number;
  at: number;
  outcome: Outcome;
  /** What the badge says, if not the outcome's usual words. */
  badge?: string;
  receiver?: string;
  result?: string;
  value?: string;
  /** The result in its library's words. */
  summary?: FieldState[];
  /** How the result differs from the receiver if it is a copy, or else what changed in the receiver. */
  changes: FieldState[];
  warnings: string[];
  notes: string[];
  flow?: PassFlow;
  settled?: { at: number; rejected: boolean; value: string };
}

export interface LinkRow extends Span {
  id: number;
  name: string;
  code: string;
  type?: string;
  /** How often it ran, which may be more often than it was recorded. */
  count: number;
  passes: Pass[];
  calls?: RowCalls;
}

export interface ChainGroup extends Span {
  head: string;
  owner?: string;
  /** The object that the first link was called on. */
  subject?: string;
  rows: LinkRow[];
  picture?: FlowPicture;
  /** It is a lone call on a namespace, among another chain's arguments. */
  isNested?: boolean;
}

export interface PictureObject {
  label: string;
  bornAt: number;
  /** The object whose link returned it. */
  source?: { label: string; arrow: "copied from" | "child of" | "returned by" };
  /** What it shares and the run wrote to. */
  shares: { paths: string[]; partner: string }[];
  states: { at: number; fields: FieldState[] }[];
}

export interface Naming {
  at: number;
  variable: string;
  label?: string;
}

export interface Wait {
  at: number;
  link: number;
  done: boolean;
  value?: string;
}

/** A stretch of work, in ticks. It has no end if the run ended first. */
export interface Bar {
  from: number;
  to?: number;
  failed?: boolean;
}

/** The work that one pass of a link led to. */
export interface Lane {
  link: number;
  calledAt: number;
  /** Empty if it only waited, or if what it queued never ran. */
  bars: Bar[];
  /** There was more work than was recorded. */
  isCut?: boolean;
}

export interface ChainView {
  /** The reader's own chains: top-level code first, and code that never ran last. */
  chains: ChainGroup[];
  /** Calls inside methods and helpers. */
  inner: ChainGroup[];
  objects: PictureObject[];
  names: Naming[];
  waits: Wait[];
  /** Empty unless something was async. */
  lanes: Lane[];
  /** The ticks at which the program's clock moved. */
  clock: { at: number; ms: number }[];
  cut?: string;
  untraced?: string;
}
