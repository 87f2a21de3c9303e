import { type CheckResult, checksFileName } from "../report/checks";
import type { Language } from "../language";
import { type Files, sizeProblem } from "../program/files";
import { endingText } from "../report/ending-text";
import type { Run } from "../report/run";
import { runProgram } from "./run-program";

export function withChecks(attempt: Files, checks: string): Files {
  return [{ name: checksFileName, text: checks }, ...attempt];
}

/** Runs an exercise's checks on an attempt. */
export async function checkExercise(
  language: Language,
  attempt: Files,
  checks: string,
  signal?: AbortSignal,
): Promise<CheckResult[]> {
  const files = withChecks(attempt, checks);
  const tooBig = sizeProblem(files);
  if (tooBig) throw new Error(tooBig);
  const [listed, run] = await Promise.all([language.listChecks(files), runProgram(language, files, false, { signal })]);
  return resultsOf(listed, run);
}

/** A behaviour check passes only if the sandbox reports that it did. */
export function resultsOf(listed: readonly CheckResult[], run: Run): CheckResult[] {
  const reason = run.ending && endingText(run.ending);
  const unfinished = { expected: "the run to reach the end of this check", actual: reason ?? "the run ended first" };

  const results = listed.map((check) => {
    if (check.kind !== "behaviour" || check.isWaived) return check;
    const outcome = run.checks.find(({ name }) => name === check.name);
    return { ...check, failure: outcome ? outcome.failure : unfinished };
  });
  // An error can also surface after the last check has passed, as a dropped rejection does.
  const last = results.findLast(({ kind }) => kind === "behaviour");
  if (reason && last && results.every(({ failure }) => !failure))
    last.failure = { expected: "the run to end cleanly", actual: reason };
  return results;
}
