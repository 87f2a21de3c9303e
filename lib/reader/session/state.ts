import type { Files } from "../../program/files";
import type { Analysis } from "../../report/analysis";
import type { ChainView } from "../../report/chain/types";
import type { RunReport, TypeReport } from "../../report/report";
import type { Ending, Run } from "../../report/run";

export type Status = "recorded" | "idle" | "running" | "finished" | "failed" | "stopped";

/** What an example shows. */
export interface SessionState {
  files: Files;
  status: Status;
  /** From a keystroke to the pause after it. Meanwhile the panels change only for good news, and announce nothing. */
  isTyping: boolean;
  types?: TypeReport;
  /** The files that `types` is about. Until they are `files` again, it is out of date. */
  typedFiles?: Files;
  run?: RunReport;
  /** The rows of code that has not run, with their types. */
  unrunChain?: ChainView;
  /** The files that the run's chain is about. */
  ranFiles?: Files;
  /** What gave the run's chain its types. */
  chainTypes?: Analysis;
  /** Why there are no types, or why the last run could not start. */
  typesTrouble?: string;
  runTrouble?: string;
}

/** What is known of the present files, whether or not it is shown yet. */
export interface Findings {
  analysis?: Analysis;
  typesTrouble?: string;
  /** There from the moment that a run is asked for. */
  attempt?: Attempt;
}

export interface Attempt {
  /** Absent until the program has been built. */
  run?: Run;
  /** Why it could not start. */
  trouble?: string;
}

export function statusAfter({ how }: Ending): Status {
  if (how === "finished") return "finished";
  return how === "stopped" || how === "timed-out" ? "stopped" : "failed";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
