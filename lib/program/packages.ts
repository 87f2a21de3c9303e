import type { Files } from "./files";

/** The npm packages that any program may import. */
export const packageNames = ["kysely", "zod", "neverthrow"] as const;
export type PackageName = (typeof packageNames)[number];

/** What an exercise's `checks.ts` imports. */
export const checksModule = "return-this/checks";

export function isPackageName(name: string): name is PackageName {
  return packageNames.some((known) => known === name);
}

/** The packages to fetch before compiling. A name in a comment costs a needless fetch, and nothing else. */
export function importedPackages(files: Files): PackageName[] {
  return packageNames.filter((name) => {
    const specifier = new RegExp(`(?:from|import)\\s*\\(?\\s*["'\`]${name}["'\`]`);
    return files.some((file) => specifier.test(file.text));
  });
}

export function unknownImportMessage(specifier: string, files: Files): string {
  if (!specifier.startsWith(".")) {
    return `Cannot import "${specifier}". The packages available here are ${packageNames.join(", ")}.`;
  }
  return `Cannot import "${specifier}". The files here are ${files.map((file) => `./${file.name}`).join(", ")}.`;
}
