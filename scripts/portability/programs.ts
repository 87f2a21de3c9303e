import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { type PageSource, readOutline } from "../../lib/course/build/outline";
import { readProgram } from "../../lib/course/build/program";
import type { Files } from "../../lib/program/files";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const content = path.join(repository, "content");

/** What a reader would put into an empty project. */
export interface Program {
  title: string;
  files: Files;
  /** The packages that they would install there. */
  install?: string[];
  /** The files whose `@throws` labels say how it ends, if not its own. */
  labelled?: Files;
}

const { sources } = await readOutline(content, []);
export const recipes = sources.filter(({ kind }) => kind === "recipe");

/** A recipe and its usage, and nothing else, so that any other import fails to compile. */
export function recipeProgram({ slug, folder }: PageSource): Program {
  return { title: slug, files: readProgram(path.join(folder, "usage.ts"), []) };
}

/** Every TypeScript example of a page, and every starter, with the files that it imports. */
export function findExamples(): Program[] {
  const shown = sources.flatMap(({ folder, body }) =>
    [...body.matchAll(/<Example\s[^>]*?\bfile="([^"]+)"/g)].map(([, name]) => path.join(folder, name!)),
  );
  const starters = readdirSync(path.join(content, "starters")).map((name) => path.join(content, "starters", name));
  return [...shown, ...starters]
    .filter((file) => file.endsWith(".ts") && existsSync(file))
    .map((entry) => ({
      title: path.relative(content, entry).replaceAll(path.sep, "/"),
      files: readProgram(entry, recipes),
    }));
}
