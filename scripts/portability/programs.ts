import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { importedFileName, type Files, type SourceFile } from "../../lib/program/files";
import { decodeText } from "../../lib/program/decode-text";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const content = path.join(repository, "content");

/** What a reader would paste into an empty project. */
export interface Program {
  title: string;
  files: Files;
}

export interface Recipe {
  slug: string;
  folder: string;
}

export function findRecipes(contentFolder: string): Recipe[] {
  return subfolders(path.join(contentFolder, "recipes")).map((folder) => ({
    slug: path.basename(folder).replace(/^\d+-/, ""),
    folder,
  }));
}

/** A recipe and its usage, and nothing else, so that any other import fails to compile. */
export function recipeProgram({ slug, folder }: Recipe): Program {
  return { title: slug, files: ["usage.ts", `${slug}.ts`].map((name) => readSource(path.join(folder, name))) };
}

/** Every lesson example that needs no package, with the files that it imports. */
export function findLessonPrograms(contentFolder: string): Program[] {
  const recipeFolders = new Map(findRecipes(contentFolder).map(({ slug, folder }) => [`${slug}.ts`, folder]));
  const lessonsFolder = path.join(contentFolder, "lessons");
  return subfolders(lessonsFolder)
    .flatMap(subfolders)
    .flatMap((lesson) => readdirSync(lesson).map((name) => path.join(lesson, name)))
    .filter((file) => file.endsWith(".ts"))
    .sort()
    .map((entry) => ({
      title: path.relative(lessonsFolder, entry).replaceAll(path.sep, "/"),
      files: withImports(entry, recipeFolders),
    }))
    .filter(({ files }) => files.flatMap(importsOf).every((specifier) => specifier.startsWith(".")));
}

function withImports(entry: string, recipeFolders: ReadonlyMap<string, string>): Files {
  const files = [readSource(entry)];
  for (const file of files) {
    for (const name of importsOf(file).map(importedFileName)) {
      if (!name || files.some((known) => known.name === name)) continue;
      const folders = [path.dirname(entry), recipeFolders.get(name)];
      const home = folders.find((folder) => folder && existsSync(path.join(folder, name)));
      // A missing file is left for the compiler to report, against this program alone.
      if (home) files.push(readSource(path.join(home, name)));
    }
  }
  return files;
}

function importsOf({ text }: SourceFile): string[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

function readSource(file: string): SourceFile {
  return { name: path.basename(file), text: decodeText(readFileSync(file), file) };
}

function subfolders(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => path.join(folder, entry.name))
    .sort();
}
