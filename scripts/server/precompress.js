import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeWhole } from "../../lib/program/node/write-whole.js";
import { isCompressible } from "./content-types.js";
import { compress, encodings, suffixes } from "./encodings.js";
import { hashedFolders } from "./site-files.js";

/** @import { Aim, Encoding } from "./encodings.js" */

const defaultCacheDir = fileURLToPath(new URL("../../.cache/precompress", import.meta.url));

// Smaller files gain too little over what the server does on the fly.
const minBytes = 10_000;

/**
 * A file a tenth smaller takes ten times as long. That pays for what every reader fetches, and for Python's start.
 * @type {[RegExp, Aim][]}
 */
const aims = [
  [/[\\/]_next[\\/]|[\\/]engine[\\/](wasm|checker|sandbox|tokenizer|editor\w*)\.[^\\/]+$/, "smallest"],
  [/[\\/]engine[\\/]pythonChecker\.[^\\/]+$/, "small"],
  [/[\\/]engine[\\/]python[^\\/]+$/, "smallest"],
];

/** @type {Map<string, Promise<void>>} By the file in the cache that each is making. */
const jobs = new Map();

/**
 * Writes .br and .gz siblings for the large files of a built site. The results are kept by content hash, since
 * compressing the engine takes longer than the rest of a rebuild.
 * @param {string} dir
 * @param {{ cacheDir?: string, only?: Encoding[] }} [options]
 * @returns {Promise<{ files: number, compressed: number }>} How many files got siblings, and how many were not cached.
 */
export async function precompress(dir, { cacheDir = defaultCacheDir, only = encodings } = {}) {
  const files = hashedFolders
    .map((name) => path.join(dir, name))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => path.join(folder, String(name))))
    .filter((file) => isLarge(file) && !only.every((encoding) => existsSync(file + suffixes[encoding])));
  const copies = files.flatMap((file) => startCopies(file, cacheDir, only).map((copy) => ({ file, ...copy })));
  for (const { file, encoding, cached } of copies) {
    await jobs.get(cached);
    writeWhole(file + suffixes[encoding], readFileSync(cached));
  }
  return { files: files.length, compressed: copies.filter(({ isNew }) => isNew).length / only.length };
}

/**
 * Starts on a file that will be in the site, on other threads, so that `precompress` finds the work done.
 * @param {string} file
 */
export function compressAhead(file) {
  if (isLarge(file)) startCopies(file, defaultCacheDir, encodings);
}

/** @param {string} file */
function isLarge(file) {
  const stats = statSync(file);
  return isCompressible(file) && stats.isFile() && stats.size >= minBytes;
}

/**
 * @param {string} file
 * @param {string} cacheDir
 * @param {Encoding[]} wanted
 */
function startCopies(file, cacheDir, wanted) {
  const bytes = readFileSync(file);
  const aim = aims.find(([pattern]) => pattern.test(file))?.[1] ?? "quick";
  const hash = createHash("sha256").update(bytes).digest("hex");
  return wanted.map((encoding) => {
    const cached = path.join(cacheDir, `${hash}.${aim}${suffixes[encoding]}`);
    const isNew = !jobs.has(cached) && !existsSync(cached);
    if (isNew) {
      const job = compress(bytes, encoding, aim).then((result) => writeWhole(cached, result));
      // A failure is reported to whoever waits for the job.
      job.catch(() => {});
      jobs.set(cached, job);
    }
    return { encoding, cached, isNew };
  });
}
