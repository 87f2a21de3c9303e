import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildLibrary, stockLibrary } from "../../lib/python/node/library";
import { buildInterpreterScript, pyrightFile, readPyrightScript } from "../../lib/python/node/scripts";
import { cutParserScript } from "../../lib/python/pyright/parser-script";
import { bundleFor, type WriteAsset } from "./asset-writer";

const { resolve } = createRequire(import.meta.url);

export async function buildPythonAssets(write: WriteAsset): Promise<void> {
  const wasm = resolve("pyodide/pyodide.asm.wasm");
  write("pythonWasm", "wasm", readFileSync(wasm), [wasm]);
  write("pythonLibrary", "bin", readFileSync(await buildLibrary()), [stockLibrary]);
  write("pythonSandbox", "js", buildInterpreterScript("browser"), [resolve("pyodide/pyodide.mjs")]);
  const checker = await bundleFor("lib/engine/browser/python-checker-worker.ts");
  const script = `const PYRIGHT = ${readPyrightScript()};\n${checker.js}`;
  write("pythonChecker", "js", script, [pyrightFile, ...checker.sources]);
  const planner = await bundleFor("lib/engine/browser/python-planner-worker.ts");
  const parser = cutParserScript(readFileSync(pyrightFile, "utf8"));
  write("pythonPlanner", "js", `const PARSER = ${parser};\n${planner.js}`, [pyrightFile, ...planner.sources]);
}
