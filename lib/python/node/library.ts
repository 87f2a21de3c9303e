import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { unzipSync, zipSync } from "fflate";
import { loadPyodide } from "pyodide";
import { writeWhole } from "../../program/node/write-whole.js";

export const libraryFile = createRequire(import.meta.url).resolve("pyodide/python_stdlib.zip");

/** Gives the bytecode of each module that Python has imported from the archive, by its name there. */
const compileImported = `
import dataclasses, importlib.util, marshal, sys, zipimport

def bytecode(spec):
    # A header that asks for no check against the source.
    return importlib.util.MAGIC_NUMBER + bytes([1]) + bytes(11) + marshal.dumps(spec.loader.get_code(spec.name))

specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
{
    spec.origin.removeprefix(spec.loader.archive + "/"): bytecode(spec)
    for spec in specs
    if spec and isinstance(spec.loader, zipimport.zipimporter)
}`;

/**
 * The standard library for the browser. Compiling the modules that Python starts with is two thirds of its start, so
 * those come as bytecode. They lose their source, which would be half a megabyte more.
 */
export async function buildLibrary(cacheFolder = ".cache/python-library"): Promise<Uint8Array> {
  const archive = readFileSync(libraryFile);
  const cached = path.join(cacheFolder, createHash("sha256").update(archive).update(compileImported).digest("hex"));
  if (existsSync(cached)) return readFileSync(cached);
  const library = await withBytecode(archive);
  writeWhole(cached, library);
  return library;
}

async function withBytecode(archive: Uint8Array): Promise<Uint8Array> {
  const files = unzipSync(archive);
  // With no source to point into, columns are of no use.
  const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
  const compiled: Record<string, Uint8Array<ArrayBuffer>> = pyodide
    .runPython(compileImported)
    .toJs({ dict_converter: Object.fromEntries });
  for (const [name, bytecode] of Object.entries(compiled)) {
    delete files[name];
    files[`${name}c`] = bytecode;
  }
  // Brotli does better on the whole archive than deflate does on each file. The date keeps its hash the same.
  return zipSync(files, { level: 0, mtime: "2020-01-02T00:00:00" });
}
