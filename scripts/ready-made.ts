import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { type Cache, contentHash, createCache, recordingName } from "../lib/course/build/cache";
import { recordContent } from "../lib/course/build/record-content";
import { createRecorder } from "../lib/course/build/recorder";
import { readyMadeFolder, type ReadyMadeIndex } from "../lib/program/node/ready-made";
import { writeWhole } from "../lib/program/node/write-whole.js";
import { createAssetWriter } from "./build/asset-writer";
import { buildFixedAssets, buildPackageAssets } from "./build/engine-assets";
import { folders } from "./build/folders";
import { noticeSections } from "./build/notices";
import { pageSources } from "./build/page-sources";
import { buildPythonAssets } from "./build/python-assets";
import { runScript } from "./build/run-script";
import { CommandError } from "./server/command.js";
import { precompress } from "./server/precompress.js";
import { hashInputs } from "./setup/build-stamp.js";

// Makes the stock engine and recordings for the package, whichever site is in out/. `npm pack` runs it.

const indexFile = path.join(readyMadeFolder, "index.json");

async function packRecordings(): Promise<void> {
  const cache = createCache(folders.recordings);
  function pack<T>(key: unknown, value: T): T {
    if (value) writeWhole(path.join(readyMadeFolder, "recordings", recordingName(key)), JSON.stringify(value));
    return value;
  }
  const packing: Cache = {
    read: <T>(key: unknown) => pack(key, cache.read<T>(key)),
    write: (key, value) => cache.write(key, pack(key, value)),
  };
  const { failures } = await recordContent(folders.content, createRecorder(packing), [], { skipsAnswers: true });
  if (failures.length > 0) throw new CommandError(failures.map(({ message }) => message).join("\n"));
}

async function packEngine(id: string): Promise<ReadyMadeIndex> {
  const engine = path.join(readyMadeFolder, "engine");
  const { write, manifest, sources } = createAssetWriter(engine);
  await Promise.all([buildFixedAssets(write), buildPythonAssets(write), buildPackageAssets(write)]);

  const notices: string[] = [];
  const placesOf = (files: readonly string[]): number[] =>
    noticeSections(files).map((text) => (notices.includes(text) ? notices.indexOf(text) : notices.push(text) - 1));
  const assets: ReadyMadeIndex["assets"] = {};
  for (const [name, asset] of Object.entries(manifest)) {
    assets[name] = { file: asset!.file, notices: placesOf(sources.get(name)!) };
    if (existsSync(path.join("out", "engine", asset!.file))) rmSync(path.join(engine, asset!.file));
  }
  await precompress(readyMadeFolder);
  return { version: 1, id, assets, pageNotices: placesOf(await pageSources()), notices };
}

await runScript(async () => {
  const id = contentHash(hashInputs(undefined, "", ""), readFileSync("out/build-stamp.json"));
  if (existsSync(indexFile) && JSON.parse(readFileSync(indexFile, "utf8")).id === id) return;
  rmSync(readyMadeFolder, { recursive: true, force: true });
  await packRecordings();
  writeWhole(indexFile, JSON.stringify(await packEngine(id)));
});
process.exit();
