import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { filesUnder } from "../setup/files-under.js";
import { bundleFor } from "./asset-writer";

/** What Next itself puts into every page. */
const framework = [
  "next",
  "@swc/helpers",
  ...["react", "react-dom", "react-server-dom-turbopack", "scheduler", "process"].map(
    (name) => `next/dist/compiled/${name}`,
  ),
];

/**
 * The files that the pages' scripts and fonts are made from. Next does not say, so the components that run in the page
 * are bundled once more, and their imports followed.
 */
export async function pageSources(): Promise<string[]> {
  const files = ["app", "components"]
    .flatMap((folder) => filesUnder(folder))
    .filter((file) => /\.(tsx?|css)$/.test(file));
  const texts = files.map((file) => ({ file, text: readFileSync(file, "utf8") }));
  const entryPoints = texts.filter(({ text }) => /^["']use client["']/.test(text)).map(({ file }) => file);
  const external = ["next", "react", "react-dom"];
  const { sources } = await bundleFor("", { entryPoints, external, format: "esm", splitting: true, minify: false });
  const fonts = texts.flatMap(({ text }) => text.match(/node_modules\/[^"')]+\.woff2?/g) ?? []);
  const { resolve } = createRequire(import.meta.url);
  const installed = framework.map((name) => resolve(`${name}/package.json`));
  return [...sources, ...fonts, ...installed].map((file) => path.resolve(file));
}
