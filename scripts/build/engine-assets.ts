import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Plugin } from "esbuild";
import { pythonName } from "../../lib/course/build/hidden";
import type { AssetManifest, AssetName } from "../../lib/engine/browser/assets";
import type { PackageIndex } from "../../lib/engine/browser/packages";
import { siteShelf } from "../../lib/engine/node/packages";
import { stockSources } from "../../lib/libraries/node/sources";
import { readyMade } from "../../lib/program/node/ready-made";
import { pageTypesId } from "../../lib/typescript/analysis/workspace";
import { catalogWithExports } from "../../lib/typescript/node/package-exports";
import { buildSandboxScript } from "../../lib/typescript/node/scripts";
import { readLibs } from "../../lib/typescript/node/type-files";
import { bundleFor, type WriteAsset } from "./asset-writer";
import { buildPythonAssets } from "./python-assets";
import { hiddenHere } from "./team-packages";

const { resolve } = createRequire(import.meta.url);

/** TypeScript asks for these only when it finds itself in Node. */
const nodeModules = ["fs", "path", "os", "crypto", "perf_hooks", "inspector", "source-map-support", "buffer"];

/**
 * Left as CommonJS, the compiler has its 2,000 exports copied for each file that imports it. It is also parsed again for
 * each wrapper round it, unless that is a plain function which is called at once.
 */
const compilerAsModule: Plugin = {
  name: "compiler-as-module",
  setup: (build) =>
    build.onLoad({ filter: /[\\/]lib[\\/]typescript\.js$/ }, ({ path: file }) => ({
      contents: `${readFileSync(file, "utf8").replace("((module) => {", "(function (module) {")}\nexport default { ...ts };`,
    })),
};

/** Monaco's worker would only trim Format's edits. The editor holds the same code as a fallback, and is made to use that. */
const editorWithoutWorker: Plugin = {
  name: "editor-without-worker",
  setup: (build) =>
    build.onLoad({ filter: /[\\/]editorWorkerService\.js$/ }, ({ path: file }) => {
      const start = "_getOrCreateWorker() {";
      const text = readFileSync(file, "utf8");
      if (!text.includes(start)) throw new Error("monaco-editor is not laid out as its pinned version is.");
      return { contents: text.replace(start, `${start} this._worker ??= this._createFallbackLocalWorker();`) };
    }),
};

/**
 * Bundles the heavy parts into public/engine, outside Next's own build. The page fetches each when it is needed, with
 * progress and a retry, which Next's chunk loader does not offer.
 */
export async function buildEngineAssets(write: WriteAsset): Promise<void> {
  const hasPython = !hiddenHere().has(pythonName);
  if (!readyMade) {
    await Promise.all([buildFixedAssets(write), buildPackageAssets(write), hasPython && buildPythonAssets(write)]);
    return;
  }

  const { sources } = siteShelf();
  const hasStockPackages = sources.length === stockSources().length && !sources.some(({ team }) => team);
  for (const [name, { file }] of Object.entries(readyMade.assets)) {
    const isLeftOut = followsPackages.test(name) ? !hasStockPackages : name.startsWith("python") && !hasPython;
    if (!isLeftOut) write(name as AssetName, path.extname(file).slice(1), readyMade.read(name), []);
  }
  if (!hasStockPackages) await buildPackageAssets(write);
}

/** The assets that are the same on every site. */
export async function buildFixedAssets(write: WriteAsset): Promise<void> {
  // First, because compressing it takes longest, and can begin as soon as it is written.
  const wasm = resolve("esbuild-wasm/esbuild.wasm");
  write("wasm", "wasm", readFileSync(wasm), [wasm]);

  const [editor, tokenizer] = await Promise.all([
    bundleFor("lib/reader/editor/kit.ts", {
      format: "esm",
      loader: { ".ttf": "dataurl" },
      plugins: [editorWithoutWorker],
    }),
    bundleFor("lib/reader/editor/tokenizer-entry.ts", { format: "esm" }),
  ]);
  write("editor", "js", editor.js, editor.sources);
  write("editorStyles", "css", editor.css, editor.sources);
  write("tokenizer", "js", tokenizer.js, tokenizer.sources);
}

/** The names of the assets that `buildPackageAssets` writes. */
const followsPackages = /^(checker|sandbox|packages)$|(Code|Types)$/;

/** The site's packages, and the tools that have the list of them built in. */
export async function buildPackageAssets(write: WriteAsset): Promise<void> {
  const [checker] = await Promise.all([
    bundleFor("lib/engine/browser/checker-worker.ts", {
      external: nodeModules,
      plugins: [compilerAsModule],
      define: { LIBS: JSON.stringify(readLibs()), CATALOG: JSON.stringify(catalogWithExports(siteShelf())) },
    }),
    writePackages(write),
  ]);
  write("checker", "js", checker.js, checker.sources);
  write("sandbox", "js", buildSandboxScript("browser", siteShelf().catalog.packages), [
    resolve("node-inspect-extracted"),
    resolve("core-js"),
  ]);
}

async function writePackages(write: WriteAsset): Promise<void> {
  const shelf = siteShelf();
  const packages = shelf.sources.map(({ id, entries, needs }) => ({ id, entries, needs }));
  const assets: Partial<AssetManifest> = {};
  await Promise.all(
    packages.map(async ({ id }) => {
      const { script, sources } = await shelf.script(id);
      assets[`${id}Code`] = write(`${id}Code`, "js", script, sources);
    }),
  );
  for (const id of [...shelf.catalog.packages.map((each) => each.id), pageTypesId]) {
    const { types, sources } = shelf.types(id);
    assets[`${id}Types`] = write(`${id}Types`, "json", JSON.stringify(types), sources);
  }
  // In one order, so that the same packages give the same file.
  const index: PackageIndex = {
    packages,
    assets: Object.fromEntries(Object.entries(assets).sort(([a], [b]) => (a < b ? -1 : 1))),
  };
  write("packages", "json", JSON.stringify(index), []);
}
