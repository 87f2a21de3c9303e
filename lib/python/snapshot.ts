import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { randomUUID } from "node:crypto";
import { loadPyodide, version } from "pyodide";

const cacheFile = fileURLToPath(new URL(`../../.cache/python/pyodide-${version}.snapshot`, import.meta.url));

/** The memory of an interpreter that has just started. Restoring it is several times faster than starting one. */
export async function loadSnapshot(): Promise<Uint8Array> {
  try {
    return await readFile(cacheFile);
  } catch {
    // A fixed seed keeps the order of sets, and so the recordings, the same from build to build.
    const pyodide = await loadPyodide({ _makeSnapshot: true, env: { PYTHONHASHSEED: "0" } });
    const snapshot = pyodide.makeMemorySnapshot();
    await save(snapshot);
    return snapshot;
  }
}

async function save(snapshot: Uint8Array): Promise<void> {
  // Renamed into place, so that a check running alongside never reads half of it.
  const partial = `${cacheFile}.${randomUUID()}`;
  try {
    await mkdir(dirname(cacheFile), { recursive: true });
    await writeFile(partial, snapshot);
    await rename(partial, cacheFile);
  } catch {
    // A read-only checkout only loses the speed-up.
  }
}
