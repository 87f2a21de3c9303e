import type { Files } from "../program/files";
import type { RunEvent } from "../report/run";
import type { Scope } from "../report/trace";
import type { Step } from "./syntax/steps";

// What passes between the page and an interpreter's worker.

/** How the worker finds a link in Python's own syntax tree: by where its name, operator or bracket starts. */
export interface PlannedLink extends Pick<Step, "kind" | "name" | "specials"> {
  scope: Scope;
  file: string;
  line: number;
  /** In UTF-8 bytes, as Python counts. */
  column: number;
}

export interface PythonCode {
  files: Files;
  /** By link id. Without it, nothing is traced. */
  plan?: PlannedLink[];
}

export interface Boot {
  /** Pyodide's files, for a worker that cannot fetch them. */
  files?: { wasm: ArrayBuffer; library: ArrayBuffer };
  /** An interpreter's memory just after it started. Restoring it is several times faster than starting one. */
  snapshot?: Uint8Array;
}

export type WorkerRequest = { boot: Boot } | { run: PythonCode };

export type WorkerMessage =
  | RunEvent
  | { kind: "snapshot"; snapshot: Uint8Array }
  /** It is as good as new, and waits for a program. */
  | { kind: "ready" }
  /** It could not start, or cannot be made as good as new. */
  | { kind: "spent"; reason: string };
