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
  /** Lessons were written before the rules could find this, so the content check does not demand a declaration. */
  advisory?: boolean;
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
  /** The paths of fields whose types allow no change, so that sharing them is safe. */
  readOnly: string[];
  /** The method belongs to a package. */
  fromPackage: boolean;
  /** Set for a property if it is a getter, and for a pipe's argument if it is a function. */
  isLink?: boolean;
  /** The fields that the method sets outright, without reading them. */
  assigns?: string[];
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
