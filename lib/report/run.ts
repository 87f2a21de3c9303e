import type { BuildError } from "../typescript/bundle/bundle";
import type { Location } from "../program/location";
import type { CheckOutcome, Level } from "../sandbox/protocol";
import type { Sites, TraceEvent } from "./trace";

export interface OutputLine {
  at: number;
  level: Level;
  text: string;
}

export type Ending =
  | { how: "finished" | "unsettled" | "stopped" | "timed-out" | "crashed" }
  | { how: "threw"; name: string; text: string; rejection: boolean; frames: Location[] }
  | ({ how: "not-built" } & BuildError);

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
