import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync, transformSync } from "esbuild";
import type { Package } from "../../libraries/packages";
import { instrument } from "../instrument/instrument";
import { practiceProgram } from "../practice-program";

function compileRehearsal(): object {
  const { files, plan } = instrument(practiceProgram);
  return { code: transformSync(files[0]!.text, { loader: "ts", keepNames: true }).code, plan };
}

function bundleRuntime(entry: string, constants: Record<string, unknown>, options: BuildOptions): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../runtime/${entry}.ts`, import.meta.url))],
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    bundle: true,
    target: "es2022",
    legalComments: "none",
    format: "iife",
    minify: true,
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The script that turns a worker into a sandbox. */
export function buildSandboxScript(host: "node" | "browser", PACKAGES: readonly Package[]): string {
  const named = (script: string): string => `${script}\n//# sourceURL=sandbox.js`;
  if (host === "browser")
    return named(bundleRuntime("browser-worker", { PACKAGES, REHEARSAL: compileRehearsal() }, { platform: host }));
  // Each run loads the runtime afresh, so only a Node that lacks the newest of the polyfills gets them.
  const entry = "try" in Promise ? "runtime" : "polyfilled-runtime";
  const runtime = bundleRuntime(entry, { PACKAGES }, { platform: host, globalName: "exported" });
  const RUNTIME = named(`(function () {${runtime}return exported;})()`);
  return bundleRuntime("node-worker", { RUNTIME }, { platform: host });
}
