export interface CheckOutcome {
  name: string;
  failure?: { expected: string; actual: string };
}

export interface ListedCheck {
  name: string;
  /** A standard check is one that every exercise gets. */
  kind: "behaviour" | "types" | "standard";
}

export interface CheckResult extends ListedCheck, CheckOutcome {}

export const attemptFileName = "starter.ts";
export const checksFileName = "checks.ts";
