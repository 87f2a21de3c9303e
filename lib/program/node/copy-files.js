import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * Copies a file or a folder without its permissions, since an installed package may be read-only and the copy is not.
 * @param {string} from
 * @param {string} to
 */
export function copyFiles(from, to) {
  if (!statSync(from).isDirectory()) return writeFileSync(to, readFileSync(from));
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) copyFiles(path.join(from, name), path.join(to, name));
}
