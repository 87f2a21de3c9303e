import type { TextEdit } from "../program/edits";
import type { Span } from "../program/location";
import type { CopyPlan } from "./copy-plan";
import type { Sites } from "./trace";
import type { Undecorated } from "./untyped-decorator";

export interface Problem extends Span {
  /** `TS2339`, or the name of a rule. */
  code: string;
  severity: "error" | "warning";
  message: string;
  /** A comment in the source says that this is deliberate. */
  declared: boolean;
  /** The rule that used to report it, which a lesson may still name. */
  formerCode?: string;
  fix?: { title: string; edits: TextEdit[] };
}

export interface TypeAnswer extends Span {
  name: string;
  text: string;
}

export interface Query extends TypeAnswer {
  /** The line of the `^?` comment. The span is the name that it points at; `text` is empty if there is none. */
  commentLine: number;
}

/** The type of a link that ends a line of a multi-line chain. */
export interface Inlay {
  file: string;
  line: number;
  text: string;
}

export interface LinkType {
  text: string;
  /** Set when the type is one of the reader's classes or interfaces. */
  named?: { name: string; isInterface: boolean };
  /** The type comes from the method as written, since its decorator has no types. */
  undecorated?: Undecorated;
  /** The method belongs to a package. */
  fromPackage: boolean;
  /** Set for a property if it is a getter, and for a pipe's argument if it is a function. */
  isLink?: boolean;
  /** What the method does with fields, if it is the reader's own. */
  fields?: FieldUse;
  /**
   * The offset in its file since which only links can have looked at its receiver. Without it, that is where its
   * chain starts.
   */
  unobservedSince?: number;
  /** It ends a statement that keeps nothing, and hands over no function that assigns to anything. */
  isDropped?: boolean;
  /** What it returns has this method too, as the next builder in a chain would. */
  isRepeatable?: boolean;
  /** The names that a package declares for the types of its receiver and its result. */
  declared?: { receiver?: string; result?: string };
}

/** By name, for a method and all that it calls. A variable that it closes over counts as a field. */
export interface FieldUse {
  /** Those that it sets from a parameter: `this.limit = n`, or `{ ...state, limit: n }`. */
  sets: string[];
  /** Those that it reads, as `this.total += n` does. One that is only passed through is listed with a dot: `config.`. */
  reads: string[];
  /** It may read any: it hands on its whole object, or calls a function that is not known. */
  readsAny: boolean;
}

/** The compiler options in which a program differs from the usual, as tsconfig.json writes them. */
export type ProgramOptions = Record<string, boolean | string>;

/** For the status line: "experimentalDecorators is on, strict is off". */
export function optionsNote(options: ProgramOptions = {}): string {
  return Object.entries(options)
    .map(([name, value]) => `${name} is ${value === true ? "on" : value || "off"}`)
    .join(", ");
}

export interface Analysis {
  options?: ProgramOptions;
  problems: Problem[];
  queries: Query[];
  declarations: TypeAnswer[];
  inlays: Inlay[];
  copyPlan?: CopyPlan;
  sites: Sites;
  /** By link id. */
  linkTypes: LinkType[];
}
