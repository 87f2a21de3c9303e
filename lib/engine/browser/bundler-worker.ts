import * as esbuild from "esbuild-wasm";
import { bundle } from "../../bundle/bundle";
import type { Files } from "../../program/files";
import { serveRequests } from "./serve-requests";

serveRequests({
  initialize: (wasmModule: WebAssembly.Module) => esbuild.initialize({ wasmModule, worker: false }),
  bundle: (files: Files) => bundle(esbuild, files),
});
