import type { Files } from "../program/files";
import { importSpecifiers } from "../program/imports";
import type { EntryExports } from "./exports";
import type { ChainFacts } from "./types";

/** One script and its types, which are fetched when a program imports one of its entries. */
export interface Package {
  /** The npm name, or the entry itself for one of a library's extras. */
  id: string;
  /** A final `*` stands for anything. */
  entries: string[];
  /** The ids of the packages that it imports in turn. */
  needs: string[];
  /** A team added it. */
  isOwn?: boolean;
}

/** What programs may import on this site, a team's own packages included, and what the rules know of them. */
export interface Catalog {
  packages: Package[];
  facts: ChainFacts[];
  /** Listed only where there is an editor. */
  exports?: EntryExports[];
}

/** What an exercise's `checks.ts` imports. */
export const checksModule = "return-this/checks";
/** The sandbox's own copy of Node's formatter, which the port of `util` borrows. */
export const inspectModule = "return-this/inspect";

/** `@acme/mail` for `@acme/mail/smtp`. */
export function npmNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** An entry may be written with the `.js` that Node asks for. */
export function findEntry<Value>(entries: Record<string, Value>, specifier: string): Value | undefined {
  const name = [specifier, specifier.replace(/(\/index)?\.js$/, "")].find((each) => Object.hasOwn(entries, each));
  return name === undefined ? undefined : entries[name];
}

/** What a program seems to import from outside itself. */
export function packageImports(files: Files): string[] {
  const specifiers = files.flatMap(({ text }) => importSpecifiers(text));
  return [...new Set(specifiers)].filter(
    (specifier) => /^[@\w][\w@/:.-]*$/.test(specifier) && specifier !== checksModule,
  );
}

export function packageOf(packages: readonly Package[], specifier: string): Package | undefined {
  const isUnder = (entry: string): boolean => entry.endsWith("*") && specifier.startsWith(entry.slice(0, -1));
  return (
    packages.find(({ entries }) => findEntry(Object.fromEntries(entries.map((entry) => [entry, true])), specifier)) ??
    packages.find(({ entries }) => entries.some(isUnder))
  );
}

/** The ids of the packages to fetch for these imports. */
export function packagesFor(packages: readonly Package[], specifiers: readonly string[]): string[] {
  const ids = new Set(specifiers.flatMap((specifier) => packageOf(packages, specifier)?.id ?? []));
  for (const id of ids) packages.find((each) => each.id === id)?.needs.forEach((needed) => ids.add(needed));
  return [...ids];
}

export function lackingPackageMessage(specifier: string, packages: readonly Package[]): string {
  const name = npmNameOf(specifier);
  const entries = packages.flatMap((each) => each.entries).filter((entry) => npmNameOf(entry) === name);
  if (entries.length > 0) return `Cannot import "${specifier}". Of ${name}, this site has ${entries.join(", ")}.`;
  const names = new Set(packages.map(({ id }) => npmNameOf(id)));
  return `Cannot import "${specifier}". The packages available here are ${[...names].sort().join(", ")}.`;
}
