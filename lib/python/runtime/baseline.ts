import type { PyodideAPI } from "pyodide";

/** WebAssembly's memory never shrinks, so an interpreter that has grown by more than this is let go. */
const mostGrowthBytes = 100_000_000;

export interface Baseline {
  /** Undoes all that a program did, or throws if that cannot be done. */
  restore(): void;
}

/** What Pyodide does not declare of its Emscripten module. */
interface Native {
  HEAP8: Int8Array;
  FS: { streams: (object | null)[]; close(stream: object): void };
}

/** An interpreter is its memory and its files. Copying the memory back takes milliseconds, and a new one a second. */
export function takeBaseline(pyodide: PyodideAPI): Baseline {
  const { FS } = pyodide;
  const native = (pyodide as unknown as { _module: Native })._module;
  const memory = native.HEAP8.slice();
  const streams = [...native.FS.streams];
  const folder = FS.cwd();
  const files = listFiles("");

  /** Each path, before the folder that holds it, with what would show a change to it. */
  function listFiles(parent: string, found = new Map<string, string>()): Map<string, string> {
    for (const name of FS.readdir(parent || "/")) {
      const path = `${parent}/${name}`;
      if (name === "." || name === ".." || path === "/proc") continue;
      const { mode, size, mtime } = FS.lstat(path);
      if (FS.isDir(mode)) listFiles(path, found);
      found.set(path, FS.isFile(mode) ? `${mode} ${size} ${Number(mtime)}` : String(mode));
    }
    return found;
  }

  return {
    restore() {
      if (native.HEAP8.length > memory.length + mostGrowthBytes) throw new Error("it has grown too large");
      if (streams.some((stream, index) => stream && native.FS.streams[index] !== stream))
        throw new Error("a standard stream was closed");
      for (const stream of native.FS.streams) if (stream && !streams.includes(stream)) native.FS.close(stream);
      FS.chdir(folder);
      const now = listFiles("");
      if ([...files].some(([path, state]) => now.get(path) !== state)) throw new Error("its own files were changed");
      for (const path of now.keys()) {
        if (files.has(path)) continue;
        if (FS.isDir(FS.lstat(path).mode)) FS.rmdir(path);
        else FS.unlink(path);
      }
      native.HEAP8.set(memory);
    },
  };
}
