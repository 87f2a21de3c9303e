import type { Files } from "../program/files";
import { type Planned, planLinks } from "./instrument/plan";
import { createParser, type PyrightModules } from "./pyright/parser";

/** All that a traced run needs besides an interpreter. It finds the same links as the checker, with the same ids. */
export interface Planner {
  plan(files: Files): Planned;
}

export function createPlanner(parser: PyrightModules): Planner {
  const parse = createParser(parser);
  return { plan: (files) => planLinks(files.map(parse)) };
}
