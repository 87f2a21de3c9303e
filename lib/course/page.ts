import type { Highlighted } from "../highlight/tokens";
import type { RunReport, TypeReport } from "../report/report";
import type { RecordedExercise } from "./exercise";
import type { Guide } from "./guide";

export type { RecordedExercise };

export interface HighlightedFile extends Highlighted {
  name: string;
}

/** An example as the build recorded it. */
export interface RecordedExample {
  /** The key of its saved edits: `lessons/clone-on-write/branches.ts`. */
  id: string;
  /** Its element's id on the page. */
  anchor: string;
  files: HighlightedFile[];
  types: TypeReport;
  run: RunReport;
  /** The name of the file that holds its bundle, so that it can run unedited without any compiler. */
  prebuilt: string;
  /** Its output differs between runs. */
  varies: boolean;
  guide?: Guide;
  /** The ids of the set-up files that run before it. */
  setUp?: string[];
}

export type PageKind = "lesson" | "recipe" | "page";

export interface Page {
  kind: PageKind;
  slug: string;
  route: string;
  title: string;
  description: string;
  /** Other names for what it teaches, for search. */
  keywords: string[];
  /** Compiled MDX, as a function body. */
  body: string;
  /** The same lesson in another language, and the example at the end of whose section it stands. */
  twin?: { body: string; follows?: string };
  /** By file name, in any language. */
  examples: Record<string, RecordedExample>;
  exercise?: RecordedExercise;
  recipe?: HighlightedFile;
  setUpFiles?: HighlightedFile[];
  /** Where its source can be edited. */
  editUrl?: string;
}
