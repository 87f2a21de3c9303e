import * as esbuild from "esbuild-wasm";
import { bundle, type BundleResult } from "../../typescript/bundle/bundle";
import { type Files, sameFiles } from "../../program/files";
import type { ProgramOptions } from "../../report/analysis";
import { openHeadStart } from "./head-start";
import { serveRequests } from "./serve-requests";

let last: { files: Files; result: Promise<BundleResult> } | undefined;

function bundleOnce(files: Files, options: ProgramOptions = {}): Promise<BundleResult> {
  if (Object.keys(options).length > 0) return bundle(esbuild, files, options);
  if (!last || !sameFiles(last.files, files)) last = { files, result: bundle(esbuild, files) };
  return last.result;
}

const handlers = {
  initialize: (wasmModule: WebAssembly.Module) => esbuild.initialize({ wasmModule, worker: false }),
  connect(name: string): void {
    // A failure is reported when the page asks.
    openHeadStart(name)?.addEventListener("message", ({ data }) => bundleOnce(data).catch(() => {}));
  },
  bundle: bundleOnce,
};

export type BundlerWorker = typeof handlers;
serveRequests(handlers);
