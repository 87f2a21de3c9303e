import type { Files } from "../../program/files";
import { fingerprint } from "../../program/fingerprint";

/** Stored drafts hold this, so it can never change. */
export function filesFingerprint(files: Files): string {
  return fingerprint(JSON.stringify(files.map(({ name, text }) => [name, text])));
}

/** Drops whatever else the caller's objects carry. */
export function plainFiles(files: Files): Files {
  return files.map(({ name, text }) => ({ name, text }));
}
