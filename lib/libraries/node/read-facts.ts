import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Library } from "../types";

export interface FactsFile {
  /** The file's name without its extension. */
  slug: string;
  path: string;
  /** Plain data. */
  facts: Library;
  hasDescriber: boolean;
}

const folder = fileURLToPath(new URL("../facts/", import.meta.url));
let stock: FactsFile[] | undefined;

/** Evaluates facts files, be they TypeScript, JavaScript or JSON. */
export function loadFactsFiles(paths: readonly string[]): FactsFile[] {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `module.exports = [${paths.map((file) => `require(${JSON.stringify(file)})`).join()}];`,
      resolveDir: folder,
    },
    bundle: true,
    format: "cjs",
    write: false,
    logLevel: "silent",
  });
  const loaded = { exports: [] as (Library & { default?: Library; describe?: unknown })[] };
  new Function("module", outputFiles[0]!.text)(loaded);
  return loaded.exports.map((exported, index) => ({
    slug: path.parse(paths[index]!).name,
    path: paths[index]!,
    facts: exported.default ?? exported,
    hasDescriber: typeof exported.describe === "function",
  }));
}

/** Every file in facts/, so that adding one is all it takes. */
export function readFactsFiles(): FactsFile[] {
  const names = readdirSync(folder).filter((name) => /^[\w-]+\.ts$/.test(name));
  return (stock ??= loadFactsFiles(names.sort().map((name) => path.join(folder, name))));
}

export function readFacts(): Library[] {
  return readFactsFiles().map(({ facts }) => facts);
}
