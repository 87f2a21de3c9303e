import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { writeWhole } from "../../program/node/write-whole.js";

const projectRoot = fileURLToPath(new URL("../../../", import.meta.url));

export function contentHash(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 16);
}

/**
 * The code that makes a recording: what the recorder imports. A language's folder counts whole, because it also holds
 * what goes into the sandbox, which is read by path.
 */
export function recordingSources(): string[] {
  const { metafile } = buildSync({
    absWorkingDir: projectRoot,
    entryPoints: ["lib/course/build/recorder.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
    metafile: true,
    write: false,
  });
  const imported = Object.keys(metafile.inputs);
  const folders = new Set(imported.flatMap((name) => /^lib\/(?!course\/|engine\/)[^/]+\//.exec(name) ?? []));
  const beside = [...folders].flatMap((folder) =>
    readdirSync(path.join(projectRoot, folder), { recursive: true, encoding: "utf8" })
      .map((name) => folder + name.replaceAll(path.sep, "/"))
      .filter((name) => /\.(ts|js|py)$/.test(name) && !/\.test\.ts$|\/(fixtures|testing)\//.test(name)),
  );
  return [...new Set([...imported, ...beside])].sort();
}

export interface Cache {
  read<T>(key: unknown): T | undefined;
  write(key: unknown, value: unknown): void;
}

/** Keeps recordings on disk, by the hash of what was recorded and of the code and packages that recorded it. */
export function createCache(folder: string | undefined): Cache {
  if (!folder) return { read: () => undefined, write() {} };
  const sources = ["package-lock.json", ...recordingSources()];
  const version = contentHash(process.version, ...sources.map((name) => readFileSync(path.join(projectRoot, name))));
  const fileFor = (key: unknown): string => path.join(folder, `${contentHash(version, JSON.stringify(key))}.json`);

  return {
    read: (key) => (existsSync(fileFor(key)) ? JSON.parse(readFileSync(fileFor(key), "utf8")) : undefined),
    write: (key, value) => writeWhole(fileFor(key), JSON.stringify(value)),
  };
}
