import type { Location } from "../program/location";
import type { CheckOutcome } from "./checks";
import type { Sites, TraceEvent } from "./trace";

export type Level = "log" | "info" | "debug" | "warn" | "error";

export interface BuildError {
  message: string;
  location?: Location;
}

export interface OutputLine {
  at: number;
  level: Level;
  text: string;
}

export type Ending =
  | { how: "finished" | "unsettled" | "stopped" | "timed-out" | "crashed" }
  | { how: "threw"; name: string; text: string; rejection: boolean; frames: Location[] }
  | ({ how: "not-built" } & BuildError);

/** Something that a running program did. */
export type Progress =
  | TraceEvent
  | ({ kind: "console" } & OutputLine)
  /** Replaces the text of the console line printed at that tick. */
  | { kind: "amend"; at: number; text: string }
  | { kind: "output-cut"; limit: string }
  | ({ kind: "check" } & CheckOutcome);

export type RunEvent = Progress | { kind: "end"; ending: Ending };

/** What one run has done so far. */
export interface Run {
  lines: OutputLine[];
  /** The limit that cut the output short. */
  outputCut?: string;
  sites: Sites;
  trace: TraceEvent[];
  checks: CheckOutcome[];
  ending?: Ending;
}

export function emptyRun(): Run {
  return { lines: [], sites: { chains: [], links: [] }, trace: [], checks: [] };
}
