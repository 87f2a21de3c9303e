import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import type { Files } from "../../program/files";
import { attemptFileName, type CheckResult, checksFileName } from "../../report/checks";
import type { RecordedExercise } from "../exercise";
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
  /** The files that the solution changes. */
  solutionFiles: DiskFile[];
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
  /** Judges only the solution, which is all that the site needs. */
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
  const solutionName = existsSync(path.join(folder, "solution")) ? "solution" : "solution.ts";
  const solutionFiles = readAnswer(path.join(folder, solutionName), starter);
  return { folder, checks, starter, solutionFiles, recipes };
}

/** An answer is a file that takes the place of starter.ts, or a folder of files that replace their namesakes. */
function readAnswer(answer: string, starter: Files): DiskFile[] {
  if (!statSync(answer, { throwIfNoEntry: false })?.isDirectory())
    return [{ name: attemptFileName, path: answer, text: readText(answer) }];
  const known = starter.map(({ name }) => name);
  const names = readdirSync(answer).filter((name) => !name.startsWith("."));
  const stray = names.find((name) => !known.includes(name));
  const choice = `The exercise's files are ${known.join(", ")}.`;
  if (stray) throw new ContentError(path.join(answer, stray), 1, `This replaces no file. ${choice}`);
  if (names.length === 0) throw new ContentError(answer, 1, `Put the files that this answer changes here. ${choice}`);
  return known.filter((name) => names.includes(name)).map((name) => readFile(answer, name));
}

/** The files that a reader has after typing the solution, and then these changes over it. */
function solvedWith(changes: Files, { starter, solutionFiles, recipes }: ExerciseSource): Files {
  const files = starter.map((file) => [...changes, ...solutionFiles].find(({ name }) => name === file.name) ?? file);
  return withRecipes(files, recipes);
}

/** The solution, with this text in one of its files. */
export function attemptWith(text: string, exercise: ExerciseSource, name = attemptFileName): Files {
  return solvedWith([{ name, text }], exercise);
}

/** Proves that the right answers pass and the others fail, and gives what the page needs besides the starting code. */
export async function judgeExercise(
  exercise: ExerciseSource,
  verdicts: Verdict[],
  { recorder, failures, skipsAnswers }: JudgingContext,
): Promise<Omit<RecordedExercise, "starter">> {
  const { folder, checks, starter, solutionFiles, recipes } = exercise;
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => /^(right|wrong)/.test(entry.name) && (entry.isDirectory() || entry.name.endsWith(".ts")))
    .map(({ name }) => name);

  async function judge(answer: string, changes: Files, isRight: boolean): Promise<void> {
    const results = await recorder.attempt(solvedWith(changes, exercise), checks.text);
    verdicts.push({ path: answer, results });
    if (isRight) failures.push(...faultsOfRight(answer, results, checks));
    else if (results.every(({ failure }) => !failure))
      failures.push(new ContentError(answer, 1, "This should fail a check, but it passes them all."));
  }

  const solutionName = path.relative(folder, solutionFiles[0]!.path).split(path.sep)[0]!;
  await judge(path.join(folder, solutionName), [], true);
  if (!skipsAnswers) await judge(starter[0]!.path, starter, false);
  for (const name of skipsAnswers ? [] : names) {
    const answer = path.join(folder, name);
    await judge(answer, readAnswer(answer, starter), name.startsWith("right"));
  }

  const listed = verdicts[0]!.results.map(({ name, kind }) => ({ name, kind }));
  const written = listed.filter(({ kind }) => kind !== "standard");
  const fail = (reason: string): void => void failures.push(new ContentError(checks.path, 1, reason));
  if (new Set(written.map(({ kind }) => kind)).size < 2)
    fail("An exercise needs at least one check() and one checkTypes(), at the top level.");
  if (new Set(written.map(({ name }) => name)).size < written.length) fail("Two checks have the same name.");
  if (!names.some((name) => name.startsWith("wrong")))
    fail("Keep a plausible wrong answer beside this file, as wrong.ts.");
  const plain = solutionFiles.map(({ name, text }) => ({ name, text }));
  return { checks: checks.text, listed, solutionFiles: plain, recipes };
}

function faultsOfRight(answer: string, results: readonly CheckResult[], checks: DiskFile): ContentError[] {
  return results.flatMap(({ name, kind, failure }) => {
    if (!failure) return [];
    const reason = `${path.basename(answer)} fails "${name}". Expected ${failure.expected}, but ${failure.actual}`;
    return kind === "standard"
      ? new ContentError(answer, 1, reason)
      : new ContentError(checks.path, lineOf(checks.text, Math.max(checks.text.indexOf(name), 0)), reason);
  });
}
