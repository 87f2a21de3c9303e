import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Package } from "../../libraries/packages";
import { instrument } from "../instrument/instrument";

/** It has what most programs have: a step that changes its object, one that copies it, and steps with callbacks. */
const rehearsal = `
class List {
  #rows = [];
  count = 0;
  add(row) { this.count = this.#rows.push(row); return this; }
  copy() { const copy = new List(); copy.#rows = this.#rows.map((row) => ({ ...row })); return copy; }
  rows() { return this.#rows.filter(({ id }) => id > 0); }
}
const list = new List().add({ id: 1, name: "a" }).add({ id: 2, name: "b" }).copy();
log("sum", list, list.rows().map(({ id }) => id).reduce((sum, id) => sum + id, 0));`;

function compileRehearsal(): object {
  const { files, plan } = instrument([{ name: "main.js", text: rehearsal }]);
  return { code: files[0]!.text, plan };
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
