import * as esbuild from "esbuild-wasm";
import type { Files } from "../../program/files";
import type { ProgramOptions } from "../../report/analysis";
import { bundle } from "../../typescript/bundle/bundle";
import { serveRequests } from "./serve-requests";

const handlers = {
  initialize: (wasmModule: WebAssembly.Module) => esbuild.initialize({ wasmModule, worker: false }),
  bundle: (files: Files, options?: ProgramOptions) => bundle(esbuild, files, options),
};

export type BundlerWorker = typeof handlers;
serveRequests(handlers);
