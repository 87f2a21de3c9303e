import { parseProgressFile } from "./progress-file";
import type { Progress } from "./progress";

/** What someone's progress file says. Reading one stores nothing. */
export interface Colleague extends Progress {
  /** Their own, or else the file's. */
  name: string;
  fileName: string;
  exportedAt?: number;
}

export function readColleague(bytes: Uint8Array, fileName: string): Colleague {
  const { read, solved, preferences, exportedAt } = parseProgressFile(bytes, fileName);
  const name = preferences.name?.trim() || fileName.replace(/\.json$/i, "");
  return { name, fileName, exportedAt, read: new Set(read), solved: new Set(solved) };
}

/** In the order of their names. Two people may share a name, so only the very same file is left out. */
export function withColleague(known: readonly Colleague[], added: Colleague): Colleague[] {
  const identity = ({ name, exportedAt, read, solved }: Colleague): string =>
    JSON.stringify([name, exportedAt, [...read], [...solved]]);
  return [...known.filter((each) => identity(each) !== identity(added)), added].sort(
    (a, b) => a.name.localeCompare(b.name) || (b.exportedAt ?? 0) - (a.exportedAt ?? 0),
  );
}
