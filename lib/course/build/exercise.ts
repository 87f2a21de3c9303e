import { readdirSync } from "node:fs";
import path from "node:path";
import type { Files } from "../../program/files";
import { attemptFileName, type CheckResult, checksFileName } from "../../report/checks";
import type { RecordedExercise } from "../page";
import { withRecipes } from "../with-recipes";
import { ContentError } from "./failure";
import type { PageSource } from "./outline";
import { type DiskFile, readProgram, recipeFile } from "./program";
import { lineOf, readText } from "./read";
import type { Recorder } from "./recorder";

export interface ExerciseSource {
  folder: string;
  checks: DiskFile;
  starter: DiskFile[];
  solution: DiskFile;
  /** The recipes that the lesson links to, which an answer may import. */
  recipes: Files;
}

export interface Verdict {
  path: string;
  results: CheckResult[];
}

export interface JudgingContext {
  recorder: Recorder;
  failures: ContentError[];
  /** Judges only the solution and the starter, which is all that the site needs. */
  skipsAnswers?: boolean;
}

function readFile(folder: string, name: string): DiskFile {
  const file = path.join(folder, name);
  return { name, path: file, text: readText(file) };
}

export function readExercise(lesson: PageSource, allRecipes: readonly PageSource[]): ExerciseSource {
  const folder = path.join(lesson.folder, "exercise");
  const checks = readFile(folder, checksFileName);
  const starter = readProgram(path.join(folder, attemptFileName), allRecipes);
  const recipes = allRecipes
    .filter(({ route }) => lesson.body.includes(route))
    .map((recipe) => ({ name: `${recipe.slug}.ts`, text: readText(recipeFile(recipe)) }))
    .filter(({ name }) => !starter.some((file) => file.name === name));
  return { folder, checks, starter, solution: readFile(folder, "solution.ts"), recipes };
}

/** The files that a reader has after typing this answer over the starter. */
export function attemptWith(text: string, { starter, recipes }: ExerciseSource): Files {
  return withRecipes([{ name: attemptFileName, text }, ...starter.slice(1)], recipes);
}

/** Proves that the right answers pass and the others fail, and gives what the page needs besides the starter. */
export async function judgeExercise(
  exercise: ExerciseSource,
  verdicts: Verdict[],
  { recorder, failures, skipsAnswers }: JudgingContext,
): Promise<Omit<RecordedExercise, "starter">> {
  const { folder, checks, starter, solution, recipes } = exercise;
  const names = readdirSync(folder).filter((name) => /^(right|wrong).*\.ts$/.test(name));
  const answers = skipsAnswers ? [] : names.map((name) => readFile(folder, name));

  for (const answer of [solution, starter[0]!, ...answers]) {
    const results = await recorder.attempt(attemptWith(answer.text, exercise), checks.text);
    verdicts.push({ path: answer.path, results });
    if (answer === solution || answer.name.startsWith("right"))
      failures.push(...faultsOfRight(answer, results, checks));
    else if (results.every(({ failure }) => !failure))
      failures.push(new ContentError(answer.path, 1, "This should fail a check, but it passes them all."));
  }

  const listed = verdicts[0]!.results.map(({ name, kind }) => ({ name, kind }));
  const written = listed.filter(({ kind }) => kind !== "standard");
  const fail = (reason: string): void => void failures.push(new ContentError(checks.path, 1, reason));
  if (new Set(written.map(({ kind }) => kind)).size < 2)
    fail("An exercise needs at least one check() and one checkTypes(), at the top level.");
  if (new Set(written.map(({ name }) => name)).size < written.length) fail("Two checks have the same name.");
  if (!names.some((name) => name.startsWith("wrong")))
    fail("Keep a plausible wrong answer beside this file, as wrong.ts.");
  return { checks: checks.text, listed, solution: solution.text, recipes };
}

function faultsOfRight(answer: DiskFile, results: readonly CheckResult[], checks: DiskFile): ContentError[] {
  return results.flatMap(({ name, kind, failure }) => {
    if (!failure) return [];
    const reason = `${answer.name} fails "${name}". Expected ${failure.expected}, but ${failure.actual}`;
    return kind === "standard"
      ? new ContentError(answer.path, 1, reason)
      : new ContentError(checks.path, lineOf(checks.text, Math.max(checks.text.indexOf(name), 0)), reason);
  });
}
