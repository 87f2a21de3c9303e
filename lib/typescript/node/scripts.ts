import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Package } from "../../libraries/packages";

/** The script that turns a worker into a sandbox. */
export function buildSandboxScript(host: "node" | "browser", packages: readonly Package[]): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../runtime/${host}-worker.ts`, import.meta.url))],
    define: { PACKAGES: JSON.stringify(packages) },
    bundle: true,
    write: false,
    target: "es2022",
    legalComments: "none",
    platform: host,
    format: "iife",
    minify: true,
  });
  return `${outputFiles[0]!.text}\n//# sourceURL=sandbox.js`;
}
