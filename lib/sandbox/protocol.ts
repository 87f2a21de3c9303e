import type { LinkPlan, TraceEvent } from "../report/trace";

export interface Job {
  code: string;
  /** Scripts that each evaluate to a package's exports, by package name. */
  packages: Record<string, string>;
  plan: LinkPlan[];
}

export type Level = "log" | "info" | "debug" | "warn" | "error";

export interface CheckOutcome {
  name: string;
  failure?: { expected: string; actual: string };
}

/** How a program ended, as seen from inside the sandbox. */
export type ProgramEnd =
  | { how: "finished" }
  | { how: "unsettled" }
  | { how: "threw"; name: string; text: string; stack: string; place?: string; rejection: boolean };

export type SandboxEvent =
  | TraceEvent
  | { kind: "console"; at: number; level: Level; text: string }
  /** Replaces the text of the console line printed at that tick. */
  | { kind: "amend"; at: number; text: string }
  | { kind: "output-cut"; limit: string }
  | ({ kind: "check" } & CheckOutcome)
  | ({ kind: "end" } & ProgramEnd);

/** The script name in the program's stack frames. */
export const programUrl = "return-this-program.js";
/** How bundled code reaches the packages. */
export const requireName = "$rt$require";
/** Lines that the sandbox puts before the bundle. */
export const wrapperLines = 1;
