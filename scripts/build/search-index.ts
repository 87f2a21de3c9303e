import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { close, createIndex } from "pagefind";

/** Pagefind's own search boxes, which the site does not use. */
const unused = /^pagefind-(highlight|.*ui)\./;
const searchers = ["pagefind.js", "pagefind-worker.js"];

/** Indexes whatever the exported pages mark with `data-pagefind-body`. */
export async function buildSearchIndex(out: string): Promise<void> {
  try {
    const { index, errors } = await createIndex();
    errors.push(...((await index?.addDirectory({ path: out }))?.errors ?? []));
    const made = await index?.getFiles();
    errors.push(...(made?.errors ?? []));
    if (!made || errors.length > 0) throw new Error(`The search index could not be built: ${errors.join("; ")}`);
    for (const { path: name, content } of made.files.filter((file) => !unused.test(file.path))) {
      const file = path.join(out, "pagefind", name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, searchers.includes(name) ? withFailuresReported(Buffer.from(content).toString()) : content);
    }
  } finally {
    await close();
  }
}

/** Pagefind ignores a part of its index that fails to load, and then finds nothing, or too little. It has no option. */
function withFailuresReported(script: string): string {
  const ignored = /(?<="load_index_chunk"\)\))\.catch\(\(\)=>\{\}\)/;
  if (!ignored.test(script)) throw new Error("Pagefind's script has changed. See whether it still needs this patch.");
  return script.replace(ignored, "");
}
