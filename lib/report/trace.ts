import type { Span } from "../program/location";
import type { FlowEvent } from "./flow/events";

// What a language tells the inspector: the sites that its syntax finds, and the events of a run. Every `at` is a tick
// of one counter, which console lines share. Objects go by numbers, and values by short texts.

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
  /** A property, which is a link only if reading it runs code. */
  isRead: boolean;
  /** What the chain's head becomes if this turns out to be no link, where adding `code` would not say it. */
  head?: string;
  /** Set for an argument of a pipe, which is a link only if it is a function: the id of the pipe's own link. */
  stageOf?: number;
}

/** What the syntax says of a program's chains. A link's id is its index. */
export interface Sites {
  chains: ChainSite[];
  links: LinkSite[];
  /** Why the program runs untraced. */
  untraced?: string;
  /** The language's own words for outcomes, such as "raised". */
  words?: Partial<Record<Outcome | "fulfilled" | "rejected" | "thenable", string>>;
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

/**
 * Where another object came from. A `copy` is new and of the receiver's kind; a `child` is new and the receiver now
 * holds it; a `wrapper` is new and holds the receiver. One that is `held` was in the receiver already, and one that
 * was `seen` had been in a link or a variable. Any other that nothing watched had held is `new`.
 */
export type Origin = "copy" | "child" | "wrapper" | "held" | "seen" | "new";

export interface FieldState {
  path: string;
  text: string;
}

/** One changed place: either the entries that it gained and lost, or its value before and after. */
export interface Change {
  path: string;
  before?: string;
  after?: string;
  added?: string[];
  removed?: string[];
  /** A library says that a step sets this whole, and the new value does not include the old. */
  isSetting?: boolean;
}

/** A variable of the program's, or the way to an object from one: `presets.base`. */
export interface Variable {
  name: string;
  /** It is a function's own. */
  isLocal?: boolean;
}

/** A value that a copy and its original both hold. */
export interface Shared {
  /** What it is: "array", "Date". */
  noun: string;
  path: string;
  /** The same for every pair of one class that shares this place. */
  cause: string;
}

/** What changed in an object that a row is not about. With no `object`, it is the program's own variables. */
export interface SideEffect {
  object?: number;
  /** How the program could reach it at the time. */
  variables: Variable[];
  changes: Change[];
  /** Set if it changed through its copy or its original, which is `through`. */
  shared?: Shared;
  through?: number;
}

/** One pass of one link, which began at `calledAt`. */
export interface LinkRecord {
  kind: "link";
  link: number;
  /** It ran inside a method or a helper, so it is folded away and only its receiver is watched. */
  inner: boolean;
  calledAt: number;
  at: number;
  outcome: Outcome;
  receiver?: number;
  result?: number;
  origin?: Origin;
  /** The value returned or thrown, where a label would say too little. */
  value?: string;
  /** The class of what it returned, and then its bases, where the language can name them for any value. */
  classes?: string[];
  /** The result in its library's words. */
  summary?: FieldState[];
  /** What changed in the receiver. */
  changes: Change[];
  /** How a copy differs from the receiver as it was. */
  differences?: Change[];
  /** The step's work is in the receiver, and the copy has nothing that the receiver lacks. */
  missedCopy?: boolean;
  /** It was called on a string, and returned a different one. */
  isNewText?: boolean;
  sideEffects?: SideEffect[];
  /** Why there may be more changes than these. It ends the sentence "Could not see everything: …". */
  unseen?: string;
}

export type TraceEvent =
  | LinkRecord
  | FlowEvent
  /** Comes before any other use of the number. `classes` is the object's class, then its bases. */
  | { kind: "object"; object: number; classes: string[]; isFunction: boolean; isData: boolean }
  | { kind: "state"; at: number; object: number; fields: FieldState[] }
  | { kind: "name"; at: number; variable: string; object?: number }
  /** Code that is no link wrote to what a copy shares with its original. */
  | { kind: "written"; at: number; sideEffects: SideEffect[] }
  /** The promise that a pass returned has settled, and this changed while it was pending. */
  | ({ kind: "settled"; at: number; calledAt: number; rejected: boolean; object?: number; value?: string } & Partial<
      Pick<LinkRecord, "changes" | "sideEffects">
    >)
  | { kind: "await"; at: number; link: number; done: boolean; object?: number; value?: string }
  /**
   * Work has begun for the pass that was called at `calledAt`: an async function, a timer, or (`isTask`) a function
   * that the link made or was given. Pieces of work may overlap and nest.
   */
  | { kind: "work"; at: number; calledAt: number; isTask: boolean }
  /** The pass made or was given a function, and returned without running it. */
  | { kind: "queued"; calledAt: number }
  | { kind: "work-done"; at: number; startedAt: number; failed: boolean }
  /** The program's own clock has moved on. Only the delays of timers move it, so every run reads the same. */
  | { kind: "clock"; at: number; ms: number }
  /** How often a link has run, if that is more often than it was recorded. */
  | { kind: "count"; link: number; count: number }
  | { kind: "trace-cut"; reason: string };

/** How many pieces of work are reported for one pass. */
export const mostWork = 40;

/** The names that instrumented code uses for the tracer and for the value passing down a chain. */
export const tracerName = "$rt$";
export const linkValueName = "$rt$v";
