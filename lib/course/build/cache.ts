import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { readyMade } from "../../program/node/ready-made";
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

/** The name of a recording's file. The ready-made ones need no version, since they come with the code that made them. */
export function recordingName(key: unknown, version = ""): string {
  return `${contentHash(version, JSON.stringify(key))}.json`;
}

/** Keeps recordings on disk, by the hash of what was recorded and of the code and packages that recorded it. */
export function createCache(folder: string | undefined): Cache {
  if (!folder) return { read: () => undefined, write() {} };
  const code = readyMade
    ? [readyMade.id]
    : ["package-lock.json", ...recordingSources()].map((name) => readFileSync(path.join(projectRoot, name)));
  const version = contentHash(process.version, ...code);
  const fileFor = (key: unknown): string => path.join(folder, recordingName(key, version));

  return {
    read(key) {
      const packed = readyMade ? [path.join(readyMade.recordings, recordingName(key))] : [];
      const file = [...packed, fileFor(key)].find(existsSync);
      return file && JSON.parse(readFileSync(file, "utf8"));
    },
    write: (key, value) => writeWhole(fileFor(key), JSON.stringify(value)),
  };
}
