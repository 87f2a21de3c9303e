import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import type { Files } from "../lib/program/files";
import { precompress } from "../scripts/server/precompress.js";
import { isInstalled } from "../scripts/setup/install.js";
import { npm, projectRoot } from "../scripts/setup/project.js";
import { program, splitProgram } from "./program";

const benchFolder = path.join(projectRoot, "bench");
const shippedFiles = [
  "playground-typescript-worker.js",
  "internal/typescript.js",
  "playground-service-worker.js",
  "playground-service-worker-proxy.html",
];

// The peer has no console, so its preview is given the smallest one. The peer reads &lt;/ as the start of an end tag.
const pageFor = (files: Files): string => `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<script type="module" src="/engine/ide.js"></script>
<playground-ide sandbox-base-url="/engine/" cdn-base-url="/cdn/" no-completions line-numbers style="height: 800px">
  ${files.map(({ name, text }) => `<script type="sample/ts" filename="${name}" preserve-whitespace>${text}</script>`).join("")}
  <script type="sample/html" filename="index.html" hidden>
    <pre></pre>
    <script>
      console.log = (text) => {
        document.querySelector("pre").append(text + "\\n");
        parent.dispatchEvent(new CustomEvent("printed", { detail: text }));
      };
    &lt;/script>
    <script type="module" src="./order.js">&lt;/script>
  </script>
</playground-ide>`;

/** Writes a page with playground-elements on it. Files under engine/ are compressed and cached just as ours are. */
export async function buildPeerSite(folder: string): Promise<void> {
  if (!isInstalled(benchFolder)) npm("ci", "--prefix", benchFolder);
  const modules = path.join(benchFolder, "node_modules");
  const peer = path.join(modules, "playground-elements");
  await build({
    entryPoints: [path.join(peer, "playground-ide.js")],
    outfile: path.join(folder, "engine/ide.js"),
    bundle: true,
    minify: true,
    format: "esm",
  });
  for (const name of shippedFiles) cpSync(path.join(peer, name), path.join(folder, "engine", name));
  writeFileSync(path.join(folder, "index.html"), pageFor([{ name: "order.ts", text: program }]));
  writeFileSync(path.join(folder, "split.html"), pageFor(splitProgram));
  await precompress(folder, { cacheDir: path.join(modules, ".cache") });
}
