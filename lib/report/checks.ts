export interface CheckOutcome {
  name: string;
  failure?: { expected: string; actual: string };
}

export interface CheckResult extends CheckOutcome {
  kind: "behaviour" | "types";
}

export const attemptFileName = "starter.ts";
export const checksFileName = "checks.ts";
