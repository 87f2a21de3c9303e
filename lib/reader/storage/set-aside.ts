import { sameFiles, type Files } from "../../program/files";
import { filesFingerprint, plainFiles } from "./files";
import { isFiles, isObject, isTime } from "./shapes";
import { Records } from "./store";

/** A version of an example that lost its place to another, kept until the reader drops it. */
export interface SetAsideVersion {
  files: Files;
  savedAt: number;
}

export function isSetAsideVersion(value: unknown): value is SetAsideVersion {
  return isObject(value) && isFiles(value.files) && isTime(value.savedAt);
}

// One record per version, named `<id>#<fingerprint>`, so that two tabs can each add one.
const versions = new Records("aside", isSetAsideVersion);
const lists = new Map<string, readonly SetAsideVersion[]>();

export const nothingSetAside: readonly SetAsideVersion[] = [];

/** Keeps a version, once however often it is given. Says whether it reached storage. */
export function setAside(id: string, files: Files, savedAt = Date.now()): boolean {
  const name = recordName(id, files);
  return versions.write(name, versions.peek(name) ?? { files: plainFiles(files), savedAt });
}

export function isStoredAside(id: string, files: Files): boolean {
  const name = recordName(id, files);
  return versions.peek(name) !== undefined && !versions.isUnsaved(name);
}

/** Newest first. */
export function readSetAside(id: string): readonly SetAsideVersion[] {
  const list = entriesOf(id)
    .map(([, version]) => version)
    .sort((a, b) => b.savedAt - a.savedAt);
  if (list.length === 0) return nothingSetAside;
  const last = lists.get(id);
  if (last?.length === list.length && last.every((version, i) => version === list[i])) return last;
  lists.set(id, list);
  return list;
}

export function dropSetAside(id: string, version: SetAsideVersion): void {
  for (const [name, { files }] of entriesOf(id)) {
    if (sameFiles(files, version.files)) versions.write(name, undefined);
  }
}

export function everythingSetAside(): (SetAsideVersion & { id: string })[] {
  return versions.entries().map(([name, { files, savedAt }]) => ({ id: idOf(name), files, savedAt }));
}

function entriesOf(id: string): [string, SetAsideVersion][] {
  return versions.entries(`${id}#`).filter(([name]) => idOf(name) === id);
}

function idOf(name: string): string {
  return name.replace(/#[^#]*$/, "");
}

function recordName(id: string, files: Files): string {
  // Different versions can share a fingerprint; the later one takes a longer name.
  for (let name = `${id}#${filesFingerprint(files)}`; ; name += "+") {
    const taken = versions.peek(name);
    if (!taken || sameFiles(taken.files, files)) return name;
  }
}
