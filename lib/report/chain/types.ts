import type { Span } from "../../program/location";
import type { Change, FieldState, Outcome, Share } from "../trace";

/** One pass of a link, in words that the panel can show. Objects go by their labels, such as `Query #1`. */
export interface Pass {
  calledAt: number;
  at: number;
  outcome: Outcome;
  receiver?: string;
  result?: string;
  value?: string;
  /** What changed in the receiver. */
  changes: Change[];
  /** How the result differs from the receiver, when it is a copy of it. */
  copy?: { changes: Change[]; shares: Share[] };
  /** The object's real class, when the static type names only a base of it. */
  really?: { typed: string; actual: string };
  settled?: { at: number; rejected: boolean; value: string };
  partial?: boolean;
}

export interface LinkRow extends Span {
  id: number;
  name: string;
  code: string;
  type?: string;
  count: number;
  /** Empty for a link that was never reached. */
  passes: Pass[];
}

export interface ChainGroup extends Span {
  head: string;
  owner?: string;
  /** The object that the first link was called on. */
  subject?: string;
  rows: LinkRow[];
}

export interface PictureObject {
  label: string;
  bornAt: number;
  copiedFrom?: string;
  /** Set when another kind of object returned it. */
  madeBy?: string;
  shares: string[];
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

export interface ChainView {
  /** The reader's own chains: top-level code first. */
  chains: ChainGroup[];
  /** Calls inside methods and helpers. */
  inner: ChainGroup[];
  objects: PictureObject[];
  names: Naming[];
  waits: Wait[];
  cut?: string;
}
