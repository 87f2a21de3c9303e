import { copyFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { tsImport } from "tsx/esm/api";
import { writeWhole } from "../lib/program/node/write-whole.js";

/** @param {string} name */
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/**
 * Gives the rules one plain copy of the compiler's exports. Each file would make its own, and read it through getters.
 * @type {import("esbuild").Plugin}
 */
export const sharedCompiler = {
  name: "shared-compiler",
  setup(build) {
    const namespace = "compiler";
    build.onResolve({ filter: /^typescript$/ }, ({ path, namespace: from }) =>
      from === namespace ? { path, external: true } : { path, namespace },
    );
    build.onLoad({ filter: /./, namespace }, () => ({ contents: 'export default { ...require("typescript") };' }));
  },
};

/** Bundles the site's own rule files and facts into dist/, and gives the path of the result. */
export async function buildPlugin() {
  /** @type {typeof import("../lib/libraries/node/read-facts")} */
  const { readFacts } = await tsImport("../lib/libraries/node/read-facts.ts", import.meta.url);
  const facts = readFacts().map(({ title, packages, types, voidedBy, generated }) => ({
    title,
    packages,
    types,
    voidedBy,
    generated,
  }));
  const outfile = here("dist/index.cjs");
  const { outputFiles } = await build({
    stdin: {
      // CommonJS, which a config of either kind can load.
      contents: `module.exports = require("./src/plugin.ts").createPlugin(${JSON.stringify(facts)}, __dirname + "/rules.md");`,
      resolveDir: here("."),
    },
    absWorkingDir: here(".."),
    outfile,
    write: false,
    bundle: true,
    packages: "external",
    plugins: [sharedCompiler],
    platform: "node",
    target: "node20",
  });
  // Another run of ESLint may be reading it.
  writeWhole(outfile, outputFiles[0]?.contents ?? "");
  for (const page of ["rules.md", "libraries.md"]) copyFileSync(here(`../docs/${page}`), here(`dist/${page}`));
  return outfile;
}
