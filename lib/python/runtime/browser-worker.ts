import { loadPyodide } from "pyodide";
// @ts-expect-error It has no declarations.
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { type Load, serveInterpreter } from "./interpreter";

const load: Load = (options, files) => {
  // The frame allows no network, so Pyodide is answered from the files that the page sent.
  globalThis.fetch = async (address) =>
    String(address).endsWith(".wasm")
      ? new Response(files!.wasm, { headers: { "content-type": "application/wasm" } })
      : new Response(files!.library);
  return loadPyodide({ ...options, indexURL: "file:///", createPyodideModule, lockFileContents: LOCK_FILE });
};

/** Pyodide's list of packages, emptied. Filled in when this worker is bundled. */
declare const LOCK_FILE: string;

addEventListener(
  "message",
  ({ ports }: MessageEvent) => {
    const port = ports[0]!;
    const serve = serveInterpreter((message) => port.postMessage(message), load);
    port.onmessage = ({ data }) => serve(data);
  },
  { once: true },
);
