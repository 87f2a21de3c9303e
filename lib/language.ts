import type { Files } from "./program/files";
import type { Analysis } from "./report/analysis";
import type { Assist } from "./report/assist";
import type { CheckResult } from "./report/checks";
import type { BuildError, RunEvent } from "./report/run";
import type { Sites } from "./report/trace";

/** A program made ready to run. It is plain data, so the build can make one for the browser. */
export type Compilation<Code = unknown> = { sites: Sites; code: Code } | { error: BuildError };

/** Starts a program, and returns a function that ends it. Events name the reader's own files and lines. */
export type Start = (onEvent: (event: RunEvent) => void) => () => void;

/** All that the engine, the session and the editor know of a programming language. Only it looks inside `Code`. */
export interface Language<Code = unknown> {
  /** Everything that can be said of a program without running it. */
  analyze(files: Files): Promise<Analysis>;
  compile(files: Files, trace: boolean): Promise<Compilation<Code>>;
  /** Starts the place to run, which need not wait for a program. */
  prepare(): Promise<unknown>;
  /** Fetches whatever else this program needs, and the set-up files that are to run before it. */
  load(code: Code, setUp?: readonly string[]): Promise<Start>;
  /** An exercise's checks in order, with those on types already judged. */
  listChecks(files: Files): Promise<CheckResult[]>;
  assist: Assist;
  /** The reader wants another try at a program that the checker gave up on. */
  retry?(): void;
}
