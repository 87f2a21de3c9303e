import type { CheckOutcome } from "../sandbox/protocol";

export interface CheckResult extends CheckOutcome {
  kind: "behaviour" | "types";
}

export const attemptFileName = "starter.ts";
export const checksFileName = "checks.ts";
