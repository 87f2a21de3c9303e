import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { copyFile, mkdir, readdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isCompressible } from "./content-types.js";
import { compress, encodings, suffixes } from "./encodings.js";
import { hashedFolders } from "./site-files.js";

const defaultCacheDir = fileURLToPath(new URL("../../.cache/precompress", import.meta.url));

// Smaller files gain too little over what the server does on the fly.
const minBytes = 10_000;

/**
 * Writes .br and .gz siblings for the large files of a built site. The results are kept by content hash, since
 * compressing the engine takes longer than the rest of a rebuild.
 * @param {string} dir
 * @param {string} [cacheDir]
 * @returns {Promise<{ files: number, compressed: number }>} How many files have siblings, and how many were not cached.
 */
export async function precompress(dir, cacheDir = defaultCacheDir) {
  await mkdir(cacheDir, { recursive: true });
  const files = await largeFiles(dir);
  /** @type {Map<string, Promise<void>>} Two files with the same content share one job. */
  const jobs = new Map();
  const compressed = new Set();

  await Promise.all(
    files.map(async (file) => {
      const bytes = await readFile(file);
      const hash = createHash("sha256").update(bytes).digest("hex");
      for (const encoding of encodings) {
        const cached = path.join(cacheDir, hash + suffixes[encoding]);
        if (!jobs.has(cached) && !existsSync(cached)) {
          const job = compress(bytes, encoding, "small").then((result) => writeWhole(cached, result));
          jobs.set(cached, job);
          compressed.add(hash);
        }
        await jobs.get(cached);
        await copyFile(cached, file + suffixes[encoding]);
      }
    }),
  );
  return { files: files.length, compressed: compressed.size };
}

/** @param {string} dir */
async function largeFiles(dir) {
  const files = [];
  for (const folder of hashedFolders.map((name) => path.join(dir, name)).filter(existsSync)) {
    for (const name of (await readdir(folder, { recursive: true })).filter(isCompressible)) {
      const file = path.join(folder, name);
      const stats = await stat(file);
      if (stats.isFile() && stats.size >= minBytes) files.push(file);
    }
  }
  return files;
}

/**
 * An interrupted build must not leave half a file in the cache.
 * @param {string} file
 * @param {Buffer} bytes
 */
async function writeWhole(file, bytes) {
  const partial = `${file}.${process.pid}.partial`;
  await writeFile(partial, bytes);
  await rename(partial, file);
}
