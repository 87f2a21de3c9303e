import type { LessonSummary } from "../../course/types";
import type { Files } from "../../program/files";
import { filesFingerprint } from "./files";
import { isName, isObject, isTime } from "./shapes";
import { Records } from "./store";

export interface Visit {
  slug: string;
  at: number;
}

/** Slugs may name lessons that this copy of the course does not have. */
export interface Progress {
  read: ReadonlySet<string>;
  solved: ReadonlySet<string>;
  lastVisit?: Visit;
}

export function isVisit(value: unknown): value is Visit {
  return isObject(value) && isName(value.slug) && isTime(value.at);
}

const isMark = (value: unknown) => value === true;
export const readMarks = new Records("read", isMark);
export const solvedMarks = new Records("solved", isMark);
/** The fingerprint of the checks and the code that last passed them, by the lesson's slug. */
export const passes = new Records("passed", isName);
const visits = new Records("visit", isVisit);

/** What a new reader has, and what to render on the server. */
export const noProgress: Progress = { read: new Set(), solved: new Set() };
let last = noProgress;

export function readProgress(): Progress {
  const read = slugsOf(readMarks, last.read);
  const solved = slugsOf(solvedMarks, last.solved);
  const lastVisit = visits.peek("last");
  if (read !== last.read || solved !== last.solved || lastVisit !== last.lastVisit) last = { read, solved, lastVisit };
  return last;
}

/** Reads one lesson's marks alone, since each saved key asks again for every lesson in the sidebar. */
export function markOf(slug: string): "solved" | "read" | undefined {
  return solvedMarks.peek(slug) ? "solved" : readMarks.peek(slug) ? "read" : undefined;
}

/** A lesson is done once its exercise is solved or, if it has none, once it is read. */
export function isDone({ slug, hasExercise }: LessonSummary, { read, solved }: Progress): boolean {
  return (hasExercise ? solved : read).has(slug);
}

export function markRead(slug: string): void {
  if (!readMarks.peek(slug)) readMarks.write(slug, true);
}

export function markSolved(slug: string): void {
  if (!solvedMarks.peek(slug)) solvedMarks.write(slug, true);
}

function passFingerprint(files: Files, checks: string): string {
  return filesFingerprint([{ name: "", text: checks }, ...files]);
}

export function markPassed(slug: string, files: Files, checks: string): void {
  markRead(slug);
  markSolved(slug);
  passes.write(slug, passFingerprint(files, checks));
}

/** Whether this very code has passed these very checks. */
export function hasPassed(slug: string, files: Files, checks: string): boolean {
  const passed = passes.peek(slug);
  return passed !== undefined && passed === passFingerprint(files, checks);
}

export function visit(slug: string, at = Date.now()): void {
  visits.write("last", { slug, at });
}

function slugsOf(marks: Records<true>, before: ReadonlySet<string>): ReadonlySet<string> {
  const slugs = marks.entries().map(([slug]) => slug);
  return slugs.length === before.size && slugs.every((slug) => before.has(slug)) ? before : new Set(slugs);
}
