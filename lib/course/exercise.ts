import type { Files } from "../program/files";
import type { ListedCheck } from "../report/checks";
import type { RecordedExample } from "./page";

export interface RecordedExercise {
  starter: RecordedExample;
  /** The source of its checks. */
  checks: string;
  listed: ListedCheck[];
  /** The files that the solution changes. */
  solutionFiles: Files;
  /** The recipes that an answer may import. */
  recipes: Files;
}
