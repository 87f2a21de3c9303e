import type { Progress } from "../report/run";
import type { LinkPlan } from "../report/trace";

export interface Job {
  code: string;
  /** The scripts of the packages that it imports, by id. */
  packages: Record<string, string>;
  /** Those of the packages that run before it, unasked. */
  setUp?: readonly string[];
  plan: LinkPlan[];
}

/** How a program ended, as seen from inside the sandbox. */
export type ProgramEnd =
  | { how: "finished" }
  | { how: "unsettled" }
  | { how: "threw"; name: string; text: string; stack: string; place?: string; rejection: boolean };

export type SandboxEvent = Progress | ({ kind: "end" } & ProgramEnd);

/** Starts a job, and returns a function that ends it. `onCrash` means that the sandbox itself died. */
export type Execute = (job: Job, onEvent: (event: SandboxEvent) => void, onCrash: () => void) => () => void;

/** The script name in the program's stack frames. */
export const programUrl = "return-this-program.js";
/** How bundled code reaches the packages. */
export const requireName = "$rt$require";
/** Lines that the sandbox puts before the bundle. */
export const wrapperLines = 1;
