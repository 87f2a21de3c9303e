import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { contentHash, createCache } from "../../lib/content/cache";
import type { ContentError } from "../../lib/content/failure";
import { recordContent } from "../../lib/content/record-content";
import { createRecorder } from "../../lib/content/recorder";
import { buildEngineAssets } from "./engine-assets";
import { folders } from "./folders";

const recorder = createRecorder(createCache(folders.recordings));

function writeJson(folder: string, name: string, value: unknown): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, name), JSON.stringify(value));
}

/** Starts public/engine and .generated afresh. */
export async function generateEngine(): Promise<void> {
  for (const folder of [folders.engine, folders.generated]) rmSync(folder, { recursive: true, force: true });
  writeJson(folders.generated, "assets.json", await buildEngineAssets());
}

/** Records the content and writes what the routes read. Returns the faults that it found. */
export async function generateContent(): Promise<ContentError[]> {
  const { course, pages, playground, prebuilt, failures } = await recordContent(folders.content, recorder);
  for (const [name, run] of prebuilt) writeJson(path.join(folders.engine, "runs"), name, run);
  for (const { page } of pages) writeJson(folders.generated, `${page.kind}.${page.slug}.json`, page);
  if (playground) writeJson(folders.generated, "playground.json", playground);
  writeJson(folders.generated, "course.json", course);
  // The layout imports this, which is how Next's development server learns that the content has changed.
  const version = contentHash(JSON.stringify([course, pages, playground]));
  writeFileSync(path.join(folders.generated, "version.js"), `export const contentVersion = "${version}";\n`);
  return failures;
}
