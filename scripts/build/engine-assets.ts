import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildPackageScript, buildSandboxScript } from "../../lib/typescript/node/scripts";
import { readLibs, readPackageTypes } from "../../lib/typescript/node/type-files";
import { packageNames } from "../../lib/libraries/packages";
import { bundleFor, type WriteAsset } from "./asset-writer";

const { resolve } = createRequire(import.meta.url);

/** TypeScript asks for these only when it finds itself in Node. */
const nodeModules = ["fs", "path", "os", "crypto", "perf_hooks", "inspector", "source-map-support", "buffer"];

/**
 * Bundles the heavy parts into public/engine, outside Next's own build. The page fetches each when it is needed, with
 * progress and a retry, which Next's chunk loader does not offer.
 */
export async function buildEngineAssets(write: WriteAsset): Promise<void> {
  // First, because compressing it takes longest, and can begin as soon as it is written.
  const wasm = resolve("esbuild-wasm/esbuild.wasm");
  write("wasm", "wasm", readFileSync(wasm), [wasm]);

  const [editor, editorWorker, tokenizer, checker, bundler] = await Promise.all([
    bundleFor("lib/reader/editor/kit.ts", { format: "esm", loader: { ".ttf": "dataurl" } }),
    bundleFor("monaco-editor/editor/editor.worker"),
    bundleFor("lib/reader/editor/tokenizer-entry.ts", { format: "esm" }),
    bundleFor("lib/engine/browser/checker-worker.ts", {
      external: nodeModules,
      define: { LIB_FILES: JSON.stringify(readLibs()) },
    }),
    bundleFor("lib/engine/browser/bundler-worker.ts"),
  ]);
  write("editor", "js", editor.js, editor.sources);
  write("editorStyles", "css", editor.css, editor.sources);
  write("editorWorker", "js", editorWorker.js, editorWorker.sources);
  write("tokenizer", "js", tokenizer.js, tokenizer.sources);
  write("checker", "js", checker.js, checker.sources);
  write("bundler", "js", bundler.js, bundler.sources);
  write("sandbox", "js", buildSandboxScript("browser"), [resolve("node-inspect-extracted")]);
  for (const name of packageNames) {
    write(`${name}Code`, "js", buildPackageScript(name), [resolve(name)]);
    write(`${name}Types`, "json", JSON.stringify(readPackageTypes(name)), [resolve(name)]);
  }
}
