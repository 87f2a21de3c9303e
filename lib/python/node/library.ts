import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { unzipSync, zipSync } from "fflate";
import { writeWhole } from "../../program/node/write-whole.js";

export const stockLibrary = createRequire(import.meta.url).resolve("pyodide/python_stdlib.zip");
const guestFolder = new URL("../runtime/guest/", import.meta.url);

/** Starts as an interpreter does, and gives the bytecode of each module that this imported, by its name in the archive. */
const compileImported = `
import dataclasses, importlib.util, marshal, sys, zipimport

sys.path.append("/guest.zip")
import _sandbox.run

def bytecode(spec):
    # A header that asks for no check against the source.
    return importlib.util.MAGIC_NUMBER + bytes([1]) + bytes(11) + marshal.dumps(spec.loader.get_code(spec.name))

specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
{
    spec.origin.removeprefix(spec.loader.archive + "/"): bytecode(spec)
    for spec in specs
    if spec and isinstance(spec.loader, zipimport.zipimporter)
}`;

/** The engine's files and the recordings both ask for the archive, at the same time. */
const underWay = new Map<string, Promise<void>>();

/**
 * The path of an archive with the standard library and our own modules. Compiling those that Python starts with would be
 * most of its start, so they come as bytecode. They lose their source, which would be half a megabyte more.
 */
export async function buildLibrary(cacheFolder = ".cache/python-library"): Promise<string> {
  const [stock, guest] = [readFileSync(stockLibrary), readGuest()];
  const hash = createHash("sha256").update(stock).update(guest).update(compileImported).digest("hex");
  const file = path.resolve(cacheFolder, hash.slice(0, 16));
  if (!existsSync(file) && !underWay.has(file)) {
    const writing = withBytecode(stock, guest).then((archive) => writeWhole(file, archive));
    underWay.set(
      file,
      writing.finally(() => underWay.delete(file)),
    );
  }
  await underWay.get(file);
  return file;
}

/** Brotli does better on the whole archive than deflate does on each file. The date keeps its hash the same. */
function zip(files: Record<string, Uint8Array>): Uint8Array {
  return zipSync(files, { level: 0, mtime: "2020-01-02T00:00:00" });
}

function readGuest(): Uint8Array {
  const names = readdirSync(guestFolder).filter((name) => name.endsWith(".py"));
  const placeOf = (name: string): string => (name === "typing_extensions.py" ? name : `_sandbox/${name}`);
  return zip(Object.fromEntries(names.map((name) => [placeOf(name), readFileSync(new URL(name, guestFolder))])));
}

async function withBytecode(stock: Uint8Array, guest: Uint8Array): Promise<Uint8Array> {
  const files = { ...unzipSync(stock), ...unzipSync(guest) };
  const worker = new Worker(new URL("bytecode-worker.js", import.meta.url), {
    execArgv: [],
    workerData: { guest, program: compileImported },
  });
  const [compiled]: Record<string, Uint8Array<ArrayBuffer>>[] = await once(worker, "message");
  void worker.terminate();
  for (const [name, bytecode] of Object.entries(compiled!)) {
    delete files[name];
    files[`${name}c`] = bytecode;
  }
  return zip(files);
}
