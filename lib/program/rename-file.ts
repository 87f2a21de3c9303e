import { type Files, findImported } from "./files";
import { retargetImports, specifierFor } from "./imports";
import { retargetModule } from "./python-imports";

/** Renames a file, and the imports of it. */
export function renameFile(files: Files, from: string, to: string): Files {
  const retarget = (specifier: string): string =>
    findImported(files, specifier)?.name === from ? specifierFor(to, specifier) : specifier;
  return files.map(({ name, text }) => ({
    name: name === from ? to : name,
    text: from.endsWith(".py")
      ? retargetModule(text, from.slice(0, -".py".length), to.slice(0, -".py".length))
      : retargetImports(text, retarget),
  }));
}
