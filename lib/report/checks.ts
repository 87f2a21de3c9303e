export interface Failure {
  expected: string;
  actual: string;
}

export interface CheckOutcome {
  name: string;
  failure?: Failure;
}

export interface ListedCheck {
  name: string;
  /** A standard check is one that every exercise gets. */
  kind: "behaviour" | "types" | "standard";
}

export interface CheckResult extends ListedCheck, CheckOutcome {
  /** It asks for behaviour that the attempt's types do not promise, so it passes whatever the run does. */
  isWaived?: boolean;
}

export const attemptFileName = "starter.ts";
export const checksFileName = "checks.ts";
