import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import type { Package } from "../../libraries/packages";
import { instrument } from "../instrument/instrument";
import { practiceProgram } from "../practice-program";

function compileRehearsal(): object {
  const { files, plan } = instrument(practiceProgram);
  return { code: transformSync(files[0]!.text, { loader: "ts", keepNames: true }).code, plan };
}

/** The script that turns a worker into a sandbox. */
export function buildSandboxScript(host: "node" | "browser", packages: readonly Package[]): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../runtime/${host}-worker.ts`, import.meta.url))],
    define: { PACKAGES: JSON.stringify(packages), REHEARSAL: JSON.stringify(host === "browser" && compileRehearsal()) },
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
