import { existsSync } from "node:fs";
import path from "node:path";
import type { OwnPackage } from "../../typescript/node/team-source";
import { contentHash } from "./cache";
import type { ContentFolders } from "./site";

/** It runs before the TypeScript examples of the course or page whose folder it is in. */
const setUpFileName = "examples.setup.ts";

/** A set-up file is served as a package, which keeps it out of the tabs and the trace, and lets it import the others. */
export interface SetUp extends OwnPackage {
  /** The file itself. */
  folder: string;
  isSetUp: true;
}

function setUpIn(folder: string, root: string): SetUp[] {
  const file = path.resolve(folder, setUpFileName);
  const name = `set-up-${contentHash(path.relative(root, folder).replaceAll(path.sep, "/"))}`;
  return existsSync(file) ? [{ name, resolveFrom: path.resolve(root), folder: file, isSetUp: true }] : [];
}

/** The course's set-up file, for the playground and the starters. */
export function courseSetUp({ stock, own = stock }: ContentFolders): SetUp[] {
  return setUpIn(own, own);
}

/** The set-up files of a page, in the order in which they run. A team's never reach a stock page. */
export function setUpFor({ root, folder }: { root: string; folder: string }): SetUp[] {
  return [...setUpIn(root, root), ...setUpIn(folder, root)];
}
