import { type Files, importedFileName, sameFiles } from "../program/files";
import { importSpecifiers } from "../program/imports";

/** An attempt with the recipes that it imports, and without those that it has neither imported nor changed. */
export function withRecipes(attempt: Files, recipes: Files): Files {
  const imported = importSpecifiers(attempt[0]!.text).map(importedFileName);
  const kept = attempt.filter(
    (file) => imported.includes(file.name) || !recipes.some((recipe) => sameFiles([recipe], [file])),
  );
  const added = recipes.filter(({ name }) => imported.includes(name) && !attempt.some((file) => file.name === name));
  return kept.length === attempt.length && added.length === 0 ? attempt : [...kept, ...added];
}
