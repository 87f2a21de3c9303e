import { type CheckResult, checksFileName } from "../report/checks";
import type { Language } from "../language";
import { type Files, sizeProblem } from "../program/files";
import { endingText } from "../report/ending-text";
import { runProgram } from "./run-program";

/** Runs an exercise's checks on an attempt. A behaviour check passes only if the sandbox reports that it did. */
export async function checkExercise(
  language: Language,
  attempt: Files,
  checks: string,
  signal?: AbortSignal,
): Promise<CheckResult[]> {
  const files = [{ name: checksFileName, text: checks }, ...attempt];
  const tooBig = sizeProblem(files);
  if (tooBig) throw new Error(tooBig);
  const [listed, run] = await Promise.all([language.listChecks(files), runProgram(language, files, false, { signal })]);
  const reason = run.ending && endingText(run.ending);
  const unfinished = { expected: "the run to reach the end of this check", actual: reason ?? "the run ended first" };

  const results = listed.map((check) => {
    if (check.kind !== "behaviour") return check;
    const outcome = run.checks.find(({ name }) => name === check.name);
    return { ...check, failure: outcome ? outcome.failure : unfinished };
  });
  // An error can also surface after the last check has passed, as a dropped rejection does.
  const last = results.findLast(({ kind }) => kind === "behaviour");
  if (reason && last && results.every(({ failure }) => !failure))
    last.failure = { expected: "the run to end cleanly", actual: reason };
  return results;
}
