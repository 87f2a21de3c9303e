import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { contentHash } from "../../lib/course/build/cache";
import type { AssetManifest, AssetName } from "../../lib/engine/browser/assets";
import { buildPackageScript, buildSandboxScript } from "../../lib/typescript/node/scripts";
import { readLibs, readPackageTypes } from "../../lib/typescript/node/type-files";
import { packageNames } from "../../lib/libraries/packages";
import { folders } from "./folders";

/** TypeScript asks for these only when it finds itself in Node. */
const nodeModules = ["fs", "path", "os", "crypto", "perf_hooks", "inspector", "source-map-support", "buffer"];

async function bundleFor(entry: string, options: BuildOptions = {}): Promise<{ js: string; css: string }> {
  const { outputFiles = [] } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    format: "iife",
    outdir: "bundle",
    write: false,
    logLevel: "error",
    ...options,
  });
  const textOf = (extension: string): string => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  return { js: textOf(".js"), css: textOf(".css") };
}

/**
 * Bundles the heavy parts into public/engine, outside Next's own build. The page fetches each when it is needed, with
 * progress and a retry, which Next's chunk loader does not offer.
 */
export async function buildEngineAssets(): Promise<AssetManifest> {
  const manifest: Partial<AssetManifest> = {};
  mkdirSync(folders.engine, { recursive: true });
  function write(name: AssetName, extension: string, content: string | Uint8Array): void {
    const file = `${name}.${contentHash(content)}.${extension}`;
    writeFileSync(path.join(folders.engine, file), content);
    manifest[name] = { file, bytes: Buffer.byteLength(content) };
  }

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
  write("editor", "js", editor.js);
  write("editorStyles", "css", editor.css);
  write("editorWorker", "js", editorWorker.js);
  write("tokenizer", "js", tokenizer.js);
  write("checker", "js", checker.js);
  write("bundler", "js", bundler.js);
  write("wasm", "wasm", readFileSync(createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm")));
  write("sandbox", "js", buildSandboxScript("browser"));
  for (const name of packageNames) {
    write(`${name}Code`, "js", buildPackageScript(name));
    write(`${name}Types`, "json", JSON.stringify(readPackageTypes(name)));
  }
  return manifest as AssetManifest;
}
