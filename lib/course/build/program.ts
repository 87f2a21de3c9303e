import { existsSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { fileNameProblem } from "../../program/file-name";
import { findImported, importableNames, type SourceFile } from "../../program/files";
import { ContentError } from "./failure";
import type { PageSource } from "./outline";
import { lineOf, readText } from "./read";

export interface DiskFile extends SourceFile {
  path: string;
}

export function recipeFile({ folder, slug }: PageSource): string {
  return path.join(folder, `${slug}.ts`);
}

/** Reads a file and all that it imports: files beside it, or else the recipes of those names. */
export function readProgram(entry: string, recipes: readonly PageSource[]): DiskFile[] {
  const files: DiskFile[] = [];

  function add(file: string): void {
    const name = path.basename(file);
    const badName = fileNameProblem(name, []);
    if (badName) throw new ContentError(file, 1, badName);
    const text = readText(file);
    files.push({ name, text, path: file });
    for (const { fileName: specifier, pos } of ts.preProcessFile(text, true, true).importedFiles) {
      const names = importableNames(specifier);
      const [imported] = names;
      if (!imported || findImported(files, specifier)) continue;
      const candidates = [...names.map((each) => path.join(path.dirname(file), each)), ...recipes.map(recipeFile)];
      const found = candidates.find((candidate) => names.includes(path.basename(candidate)) && existsSync(candidate));
      if (!found)
        throw new ContentError(
          file,
          lineOf(text, pos),
          `There is no ${imported} beside this file, and no such recipe.`,
        );
      add(found);
    }
  }

  add(entry);
  return files;
}
