import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * Writes a file in one step, so that neither another process nor the run after an interrupted one meets half of it.
 * @param {string} file Its folder is made if need be.
 * @param {string | Uint8Array} content
 */
export function writeWhole(file, content) {
  const partial = `${file}.${randomUUID()}.partial`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(partial, content);
  renameSync(partial, file);
}
