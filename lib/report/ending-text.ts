import { limits } from "../program/limits";
import type { Location } from "../program/location";
import type { Ending } from "./run";

/** What to tell the reader about how a run ended. A run that simply finished needs no words. */
export function endingText(ending: Ending): string | undefined {
  switch (ending.how) {
    case "finished":
      return undefined;
    case "threw":
      return `${ending.rejection ? "Unhandled rejection:" : "Uncaught"} ${ending.text}`;
    case "not-built":
      return `Could not run: ${ending.message}`;
    case "unsettled":
      return "A top-level await can never settle: the program is waiting, and nothing is left that could wake it.";
    case "stopped":
      return "Stopped.";
    case "timed-out":
      return `Stopped at the time limit of ${limits.runMs / 1000} s.`;
    case "crashed":
      return "The program was ended by the browser, most likely because it ran out of memory.";
  }
}

export function endingLocations(ending: Ending): Location[] {
  if (ending.how === "threw") return ending.frames;
  return ending.how === "not-built" && ending.location ? [ending.location] : [];
}
