import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const projectRoot = fileURLToPath(new URL("../../../", import.meta.url));
const recordingStages = [
  "engine",
  "highlight",
  "program",
  "python",
  "report",
  "sandbox",
  "typescript",
];

export function contentHash(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 16);
}

export interface Cache {
  read<T>(key: unknown): T | undefined;
  write(key: unknown, value: unknown): void;
}

/** Keeps recordings on disk, by the hash of what was recorded and of the code and packages that recorded it. */
export function createCache(folder: string | undefined): Cache {
  if (!folder) return { read: () => undefined, write() {} };
  const sources = recordingStages.flatMap((stage) => {
    const stageFolder = path.join(projectRoot, "lib", stage);
    const names = readdirSync(stageFolder, { recursive: true, encoding: "utf8" }).sort();
    return names
      .filter((name) => /\.(ts|py)$/.test(name) && !/\.test\.ts$|fixtures|browser/.test(name))
      .map((name) => path.join(stageFolder, name));
  });
  const others = ["package-lock.json", "lib/course/build/recorder.ts"].map((name) => path.join(projectRoot, name));
  const version = contentHash(process.version, ...[...others, ...sources].map((file) => readFileSync(file)));
  const fileFor = (key: unknown): string => path.join(folder, `${contentHash(version, JSON.stringify(key))}.json`);
  mkdirSync(folder, { recursive: true });

  return {
    read: (key) => (existsSync(fileFor(key)) ? JSON.parse(readFileSync(fileFor(key), "utf8")) : undefined),
    write(key, value) {
      // Renamed into place, so that an interrupted build leaves no half-written entry.
      const draft = `${fileFor(key)}.${process.pid}`;
      writeFileSync(draft, JSON.stringify(value));
      renameSync(draft, fileFor(key));
    },
  };
}
