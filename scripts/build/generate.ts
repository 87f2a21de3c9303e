import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { contentHash, createCache } from "../../lib/course/build/cache";
import type { ContentError } from "../../lib/course/build/failure";
import { recordContent, type RecordedContent } from "../../lib/course/build/record-content";
import { createRecorder } from "../../lib/course/build/recorder";
import { createAssetWriter } from "./asset-writer";
import { buildEngineAssets } from "./engine-assets";
import { folders } from "./folders";

const recorder = createRecorder(createCache(folders.recordings));

/** The development server may be reading, so a file is replaced in one step, and only if it has changed. */
function write(folder: string, name: string, text: string): void {
  const file = path.join(folder, name);
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${file}.partial`, text);
  renameSync(`${file}.partial`, file);
}

function writeJson(folder: string, name: string, value: unknown): void {
  write(folder, name, JSON.stringify(value));
}

/** Starts public/engine and .generated afresh. */
export async function generateEngine(): Promise<void> {
  for (const folder of [folders.engine, folders.generated]) rmSync(folder, { recursive: true, force: true });
  const assets = createAssetWriter();
  await buildEngineAssets(assets.write);
  writeJson(folders.generated, "assets.json", assets.manifest);
}

export function recordSite(): Promise<RecordedContent> {
  return recordContent(folders.content, recorder);
}

/** Writes what the routes read. */
export function writeSite({ course, pages, playground, prebuilt }: RecordedContent): void {
  for (const [name, run] of prebuilt) writeJson(path.join(folders.engine, "runs"), name, run);
  for (const { page } of pages) writeJson(folders.generated, `${page.kind}.${page.slug}.json`, page);
  if (playground) writeJson(folders.generated, "playground.json", playground);
  writeJson(folders.generated, "course.json", course);
  // The layout imports this, which is how Next's development server learns that the content has changed.
  const version = contentHash(JSON.stringify([course, pages, playground]));
  write(folders.generated, "version.js", `export const contentVersion = "${version}";\n`);
}

/** Records the content and writes it. Returns the faults that it found. */
export async function generateContent(): Promise<ContentError[]> {
  const content = await recordSite();
  writeSite(content);
  return content.failures;
}
