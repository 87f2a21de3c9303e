import { fileURLToPath } from "node:url";
import { buildSync, type BuildOptions } from "esbuild";
import type { PackageName } from "../../libraries/packages";

const common = { bundle: true, write: false, target: "es2022", legalComments: "none" } satisfies BuildOptions;

/** A script that evaluates to a package's exports. Names are kept, because the inspector labels objects by class. */
export function buildPackageScript(name: PackageName): string {
  const { outputFiles } = buildSync({
    ...common,
    stdin: {
      contents: `export * from "${name}";${name === "zod" ? 'export { default } from "zod";' : ""}`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    format: "iife",
    globalName: "exported",
    minify: true,
    keepNames: true,
  });
  return `(() => { "use strict"; ${outputFiles[0]!.text}; return exported; })()\n//# sourceURL=${name}.js`;
}

/** The script that turns a worker into a sandbox. */
export function buildSandboxScript(host: "node" | "browser"): string {
  const { outputFiles } = buildSync({
    ...common,
    entryPoints: [fileURLToPath(new URL(`../runtime/${host}-worker.ts`, import.meta.url))],
    platform: host,
    format: "iife",
    minify: true,
  });
  return `${outputFiles[0]!.text}\n//# sourceURL=sandbox.js`;
}
