import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { contentHash, createCache } from "../../lib/course/build/cache";
import { recordContent, type RecordedContent } from "../../lib/course/build/record-content";
import { createRecorder, type Recorder } from "../../lib/course/build/recorder";
import { writeWhole } from "../../lib/program/node/write-whole.js";
import { normalizeBasePath } from "../server/base-path.js";
import { type AssetWriter, createAssetWriter } from "./asset-writer";
import { buildEngineAssets } from "./engine-assets";
import { folders } from "./folders";

let recorder: Recorder | undefined;

/** The development server may be reading, so a file is replaced in one step, and only if it has changed. */
function write(folder: string, name: string, text: string): void {
  const file = path.join(folder, name);
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeWhole(file, text);
}

function writeJson(folder: string, name: string, value: unknown): void {
  write(folder, name, JSON.stringify(value));
}

/** Starts public/engine and .generated afresh. */
export function generateEngine(onWritten?: (file: string) => void): Promise<AssetWriter> {
  for (const folder of [folders.engine, folders.generated]) rmSync(folder, { recursive: true, force: true });
  return updateEngine(onWritten);
}

/** Leaves the old files in place, since an open page may still ask for them. */
export async function updateEngine(onWritten?: (file: string) => void): Promise<AssetWriter> {
  const assets = createAssetWriter(folders.engine, onWritten);
  await buildEngineAssets(assets.write);
  writeJson(folders.generated, "assets.json", assets.manifest);
  return assets;
}

export function recordSite(only: string[] = [], skipsAnswers = false): Promise<RecordedContent> {
  recorder ??= createRecorder(createCache(folders.recordings));
  const basePath = normalizeBasePath(process.env.BASE_PATH);
  return recordContent(folders.content, recorder, only, { own: folders.own, basePath, skipsAnswers });
}

/** Writes what the routes read. */
export function writeSite(content: RecordedContent): void {
  const { course, identity, attachments, pages, playground, pythonPlayground, starters, prebuilt } = content;
  for (const [name, run] of prebuilt) writeJson(path.join(folders.engine, "runs"), name, run);
  for (const { source, published } of attachments) {
    const file = path.join(folders.engine, published);
    if (!existsSync(file)) writeWhole(file, readFileSync(source));
  }
  for (const { page } of pages) writeJson(folders.generated, `${page.kind}.${page.slug}.json`, page);
  if (playground) writeJson(folders.generated, "playground.json", playground);
  writeJson(folders.generated, "playground.python.json", pythonPlayground ?? null);
  writeJson(folders.generated, "starters.json", starters);
  if (identity) writeJson(folders.generated, "identity.json", identity);
  writeJson(folders.generated, "course.json", course);
  // The layout imports this, which is how Next's development server learns that the content has changed.
  const version = contentHash(JSON.stringify([course, identity, pages, playground, pythonPlayground, starters]));
  write(folders.generated, "version.js", `export const contentVersion = "${version}";\n`);
}
