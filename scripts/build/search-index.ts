import path from "node:path";
import { close, createIndex } from "pagefind";

/** Indexes whatever the exported pages mark with `data-pagefind-body`. */
export async function buildSearchIndex(out: string): Promise<void> {
  try {
    const { index, errors } = await createIndex();
    errors.push(...((await index?.addDirectory({ path: out }))?.errors ?? []));
    errors.push(...((await index?.writeFiles({ outputPath: path.join(out, "pagefind") }))?.errors ?? []));
    if (errors.length > 0) throw new Error(`The search index could not be built: ${errors.join("; ")}`);
  } finally {
    await close();
  }
}
