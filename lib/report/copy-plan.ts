import type { TextEdit } from "../program/edits";

/** How to make one file of several. It is edits and not text, so that a recording does not hold the program twice. */
export interface Joining {
  /** The imports of packages, and whatever else must stand at the top. */
  head: string;
  /** The files that are needed, in the order in which they run. */
  order: string[];
  edits: TextEdit[];
}

/** What it takes for a program to run away from this site. Most lone files need no plan. */
export interface CopyPlan {
  /** The npm packages to install, those that hold only types included. */
  install: string[];
  /** The compiler's libraries that it needs beyond ES2023. */
  libs: string[];
  /** One of the packages is a team's own, so the public TypeScript Playground could not fetch it. */
  needsOwnPackage?: boolean;
  /** For several files: how to join them, or why that cannot be done. */
  joining?: Joining | { refusal: string };
}
