import { readFileSync } from "node:fs";
import path from "node:path";

export const stampFile = "build-stamp.json";
export const stampVersion = 1;

/**
 * What a finished build says about itself, or undefined if there is none.
 * @param {string} outDir
 * @returns {{ hash: string, basePath: string, files?: string[] } | undefined}
 */
export function readBuildStamp(outDir) {
  try {
    const { version, hash, basePath, files } = JSON.parse(readFileSync(path.join(outDir, stampFile), "utf8"));
    if (version !== stampVersion || typeof hash !== "string" || typeof basePath !== "string") return undefined;
    return { hash, basePath, ...(Array.isArray(files) && { files: files.map(String) }) };
  } catch {
    // A build that was interrupted has no stamp, or half of one.
  }
}
