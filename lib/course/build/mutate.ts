import { existsSync } from "node:fs";
import path from "node:path";
import { parse as parseYaml } from "yaml";
import { z } from "zod";
import { resultsOf, withChecks } from "../../engine/check-exercise";
import { nodeTypeScript } from "../../engine/node/languages";
import { runProgram } from "../../engine/run-program";
import type { Files } from "../../program/files";
import type { CheckResult } from "../../report/checks";
import type { Run } from "../../report/run";
import { mutantsOf, withoutDemo } from "../../typescript/checks/mutants";
import type { Cache } from "./cache";
import { attemptWith, type ExerciseSource } from "./exercise";
import { ContentError } from "./failure";
import { lineWith, readText } from "./read";
import { createRecorder } from "./recorder";

const equivalentsFileName = "equivalent-mutants.yaml";

/** How long a mutant may run. It is more than a single check may wait, and less than a reader's program gets. */
const hangMs = 4_000;

type Fate = "failed" | "hung" | "survived";

export type Counts = Record<Fate | "equivalent", number>;

interface MutationReport {
  counts: Counts;
  faults: ContentError[];
}

/** Tries every mutant of an exercise's solution. Each must fail a check, or be listed as equivalent. */
export async function mutateExercise(exercise: ExerciseSource, cache: Cache): Promise<MutationReport> {
  const { solution, results } = await passingSolution(exercise, cache);
  const listPath = path.join(exercise.folder, equivalentsFileName);
  const unmatched = readEquivalents(listPath);
  const counts = { failed: 0, hung: 0, equivalent: 0, survived: 0 };
  const faults: ContentError[] = [];

  const mutants = solution.solutionFiles.flatMap((file) => mutantsOf(file.text).map((each) => ({ ...each, file })));
  for (const mutant of mutants) {
    const attempt = attemptWith(mutant.text, solution, mutant.file.name);
    const fate = await fateOf(withChecks(attempt, exercise.checks.text), results, cache);
    const isEquivalent = fate === "survived" && unmatched.delete(mutant.name);
    counts[isEquivalent ? "equivalent" : fate]++;
    if (fate !== "survived" || isEquivalent) continue;
    const reason = `This mutant passes every check. Add a check, or list it in ${equivalentsFileName}:`;
    faults.push(new ContentError(mutant.file.path, mutant.line, `${reason}\n  ${JSON.stringify(mutant.name)}: why`));
  }
  for (const [name, line] of unmatched)
    faults.push(new ContentError(listPath, line, `No mutant named "${name}" passes the checks. Remove this line.`));
  return { counts, faults };
}

async function passingSolution(
  exercise: ExerciseSource,
  cache: Cache,
): Promise<{ solution: ExerciseSource; results: CheckResult[] }> {
  const bare = exercise.solutionFiles.map((file) => ({ ...file, text: withoutDemo(file.text) }));
  // What looks like a demo may be needed, as a call that sets something up is.
  for (const solution of [{ ...exercise, solutionFiles: bare }, exercise]) {
    const { name, text } = solution.solutionFiles[0]!;
    const results = await createRecorder(cache).attempt(attemptWith(text, solution, name), exercise.checks.text);
    if (results.every(({ failure }) => !failure)) return { solution, results };
  }
  throw new ContentError(bare[0]!.path, 1, "This fails its own checks. The content check says which.");
}

/** Stops at the first failure, and starts the compiler only for a mutant that behaves. */
async function fateOf(files: Files, solved: CheckResult[], cache: Cache): Promise<Fate> {
  const key = ["mutant", files.map(({ text }) => text)];
  const known = cache.read<Fate>(key);
  if (known) return known;

  const waived = solved.filter(({ isWaived }) => isWaived).map(({ name }) => name);
  const hasFailed = ({ checks }: Run): boolean => checks.some(({ name, failure }) => failure && !waived.includes(name));
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), hangMs);
  const run = await runProgram(nodeTypeScript(), files, false, {
    signal: controller.signal,
    onProgress: (soFar) => hasFailed(soFar) && controller.abort(),
  });
  clearTimeout(timer);
  // A busy machine can be the cause, so this is counted apart and never cached.
  if (run.ending?.how === "stopped" && !hasFailed(run)) return "hung";

  const fails =
    hasFailed(run) || resultsOf(await nodeTypeScript().listChecks(files), run).some(({ failure }) => failure);
  const fate = fails ? "failed" : "survived";
  cache.write(key, fate);
  return fate;
}

/** The line of each listed mutant, by its name. */
function readEquivalents(file: string): Map<string, number> {
  if (!existsSync(file)) return new Map();
  const text = readText(file);
  try {
    const reasons = z.record(z.string(), z.string().min(1)).parse(parseYaml(text) ?? {});
    return new Map(Object.keys(reasons).map((name) => [name, lineWith(file, JSON.stringify(name))]));
  } catch {
    throw new ContentError(file, 1, "Each line needs a mutant's name in quotes, a colon, and why it is equivalent.");
  }
}
