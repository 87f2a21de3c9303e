export interface LessonSummary {
  slug: string;
  title: string;
  description: string;
  minutes: number;
  hasExercise: boolean;
  /** It is for those who write libraries, and others can skip it. */
  isForAuthors?: boolean;
}

export interface Part {
  title: string;
  description: string;
  lessons: LessonSummary[];
}

export interface LearningPath {
  slug: string;
  title: string;
  description: string;
  /** Lesson slugs, in reading order. */
  lessons: string[];
}

export interface PageSummary {
  slug: string;
  title: string;
  description: string;
}

/** The outline that every page knows: small enough to send with each of them. */
export interface Course {
  title: string;
  description: string;
  parts: Part[];
  paths: LearningPath[];
  recipes: PageSummary[];
  /** Reference pages, served at `/<slug>/`. */
  pages: PageSummary[];
  /** The slug of the lesson that explains a compiler error (`TS2339`, perhaps with words of its message) or a rule. */
  explainedIn: Record<string, string>;
  /** The set-up file that runs before a program which belongs to no page. */
  setUp?: string[];
}
