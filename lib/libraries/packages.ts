import type { Files } from "../program/files";
import { importSpecifiers } from "../program/imports";

/** The npm packages that any program may import. */
export const packageNames = ["kysely", "zod", "neverthrow"] as const;
export type PackageName = (typeof packageNames)[number];

/** What an exercise's `checks.ts` imports. */
export const checksModule = "return-this/checks";

export function isPackageName(name: string): name is PackageName {
  return packageNames.some((known) => known === name);
}

/** The packages to fetch before compiling. */
export function importedPackages(files: Files): PackageName[] {
  const specifiers = files.flatMap(({ text }) => importSpecifiers(text));
  return packageNames.filter((name) => specifiers.includes(name));
}

export function unknownImportMessage(specifier: string, files: Files): string {
  if (!specifier.startsWith(".")) {
    return `Cannot import "${specifier}". The packages available here are ${packageNames.join(", ")}.`;
  }
  return `Cannot import "${specifier}". The files here are ${files.map((file) => `./${file.name}`).join(", ")}.`;
}
