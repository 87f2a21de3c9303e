import path from "node:path";
import { build } from "esbuild";
import { workerFile } from "../../lib/reader/offline/release";
import { describeRelease } from "./offline-release";

/** Writes the service worker for an exported site. It lists every file, so nothing may change them afterwards. */
export async function buildServiceWorker(out: string): Promise<void> {
  await build({
    entryPoints: ["lib/reader/offline/worker/main.ts"],
    outfile: path.join(out, workerFile),
    define: { RELEASE: JSON.stringify(await describeRelease(out)) },
    bundle: true,
    minify: true,
    target: "es2022",
    format: "iife",
    logLevel: "error",
  });
}
