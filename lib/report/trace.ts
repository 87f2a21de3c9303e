import type { Span } from "../program/location";

/**
 * Where a chain is written. `top` is the entry file's own code, callbacks included; `function` is the body of one of
 * its named functions; `inner` is a class body, a function of another file, or a lone call such as `Math.max(…)`.
 */
export type Scope = "top" | "function" | "inner";

export interface ChainSite extends Span {
  scope: Scope;
  /** The expression that the first link is called on. */
  head: string;
  /** The class or function that holds the chain. */
  owner?: string;
}

export interface LinkSite extends Span {
  chain: number;
  name: string;
  /** The link as written, shortened: `.where("age > 18")`. */
  code: string;
  isRead: boolean;
}

/** What the syntax says of a program's chains. A link's id is its index. */
export interface Sites {
  chains: ChainSite[];
  links: LinkSite[];
}

/** What the tracer needs to know of a link while the program runs. */
export interface LinkPlan {
  scope: Scope;
  name: string;
  isRead: boolean;
  /** How the engine would name the method in an error message: `query.where(...).limit`. */
  callee: string;
}

export type Outcome = "same" | "other" | "promise" | "value" | "threw" | "skipped";

export interface FieldState {
  path: string;
  text: string;
}

/** One changed field: either the entries that a container gained and lost, or its value before and after. */
export interface Change {
  path: string;
  before?: string;
  after?: string;
  added?: string[];
  removed?: string[];
}

/** A container that a copy and its source both hold. In `shape`, `[]` stands for any entry of an outer container. */
export interface Share {
  path: string;
  shape: string;
  kind: string;
}

/** One pass of one link. `calledAt` and `at` are ticks of the run's clock, which console lines share. */
export interface LinkRecord {
  kind: "link";
  link: number;
  inner: boolean;
  calledAt: number;
  at: number;
  outcome: Outcome;
  receiver?: number;
  result?: number;
  /** The value returned or thrown, where it has no label. */
  value?: string;
  changes: Change[];
  /** Set when the result is a new object of the receiver's kind. */
  copy?: { changes: Change[]; shares: Share[] };
  /** The receiver was too big to read in full. */
  partial?: boolean;
}

export type TraceEvent =
  | LinkRecord
  | { kind: "object"; object: number; classes: string[]; isFunction: boolean }
  | { kind: "state"; at: number; object: number; fields: FieldState[] }
  | { kind: "name"; at: number; variable: string; object?: number }
  | { kind: "settled"; at: number; link: number; calledAt: number; rejected: boolean; object?: number; value?: string }
  | { kind: "await"; at: number; link: number; done: boolean; object?: number; value?: string }
  | { kind: "count"; link: number; count: number }
  | { kind: "trace-cut"; reason: string };

/** The names that instrumented code uses for the tracer and for the value passing down a chain. */
export const tracerName = "$rt$";
export const linkValueName = "$rt$v";
