import type { Files } from "../program/files";
import type { Problem } from "./analysis";
import type { ChainGroup, ChainView } from "./chain/types";

// A fragment from a larger program uses names that it does not define, and everything that follows from them has no type.

export const unknownNameCodes = ["TS2304", "TS2552", "TS2503", "TS18004", "reportUndefinedVariable"];

/** Each name that nothing defines, with the first problem about it. */
export function findUnknownNames(files: Files, problems: readonly Problem[]): Map<string, Problem> {
  const names = new Map<string, Problem>();
  for (const problem of problems) {
    const { code, declared, file, start, end } = problem;
    if (declared || !unknownNameCodes.includes(code)) continue;
    const name = files.find((each) => each.name === file)?.text.slice(start, end);
    if (name && !names.has(name)) names.set(name, problem);
  }
  return names;
}

/** What each checker calls a type that it could not work out. */
export function isUnknownType(text: string | undefined): boolean {
  return text === "any (after an error)" || text === "Unknown";
}

/** Drops the chains that neither ran nor have a type, and the unknown types of the rest. */
export function withoutUnknownRows(view: ChainView): ChainView {
  const known = (groups: ChainGroup[]): ChainGroup[] =>
    groups
      .filter(({ rows }) => !rows.every(({ count, type }) => count === 0 && isUnknownType(type)))
      .map((group) => ({
        ...group,
        rows: group.rows.map((row) => (isUnknownType(row.type) ? { ...row, type: undefined } : row)),
      }));
  return { ...view, chains: known(view.chains), inner: known(view.inner) };
}
