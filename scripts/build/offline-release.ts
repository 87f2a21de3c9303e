import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { type FileGroup, hashOf, isPage, type Release, workerFile } from "../../lib/reader/offline/release";
import type { Prebuilt } from "../../lib/engine/prebuilt";
import type { TypeScriptCode } from "../../lib/typescript/language";
import { stampFile } from "../server/stamp.js";

/** What is exported, but that no page asks for. */
const unused = [
  /\.(br|gz|map)$/,
  /^(404\.html$|404\/|_not-found\/)/,
  // Only prefetching reads these. A navigation reads the page's index.txt.
  /(^|\/)__next\./,
  /^_next\/static\/[^/]+\/_\w+Manifest\.js$/,
  /^pagefind\/pagefind-(highlight|.*ui)\./,
  // Many hosts refuse to serve these.
  /(^|\/)\.|^(_headers|_redirects|CNAME)$/,
];

/** Pages that the reader gets with the compilers, opened or not. */
const basicPages = ["", "playground/", "progress/"];

/** Lists an exported site for the service worker. */
export async function describeRelease(out: string): Promise<Release> {
  const read = (file: string): Buffer<ArrayBuffer> =>
    readFileSync(path.join(out, isPage(file) ? `${file}index.html` : file));
  const home = String(read(""));
  const polyfill = /_next\/static\/[^"]+(?=" noModule)/.exec(home)?.[0];
  const paths = readdirSync(out, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(path.join(out, name)).isFile())
    .map((name) => name.split(path.sep).join("/"))
    .filter((name) => ![workerFile, stampFile, polyfill].includes(name) && !unused.some((rule) => rule.test(name)))
    .map((name) => name.replace(/(^|\/)index\.html$/, "$1"))
    .sort();

  const files: Release["files"] = {};
  for (const file of paths) {
    const content = read(file);
    files[file] = { hash: await hashOf(content), bytes: content.length };
  }
  const titleOf = (page: string): string => /<title>(.*?)( · [^·]*?)?<\/title>/.exec(String(read(page)))?.[1] ?? page;
  return {
    buildId: readBuildId(out),
    files,
    groups: groupsOf(paths, (file) => String(read(file))),
    titles: Object.fromEntries(paths.filter(isPage).map((page) => [page, titleOf(page)])),
    documentStart: documentStartOf(home),
  };
}

export function readBuildId(out: string): string {
  const buildId = /"b":"([^"]+)"/.exec(readFileSync(path.join(out, "index.txt"), "utf8"))?.[1];
  if (!buildId) throw new Error("Next's build id is not in index.txt, and the service worker needs it.");
  return buildId;
}

function groupsOf(paths: string[], readText: (file: string) => string): FileGroup[] {
  const matching = (rule: RegExp): string[] => paths.filter((file) => rule.test(file));
  const engine = (...names: string[]): string[] => matching(new RegExp(`^engine/(${names.join("|")})\\.`));
  const pages = paths.filter(isPage);

  function pageGroup(page: string): FileGroup {
    const html = readText(page);
    const own = paths.filter((file) => file === page || file === `${page}index.txt`);
    const runs = matching(/^engine\/runs\//).filter((run) => html.includes(path.posix.basename(run)));
    const packages = runs.flatMap((run) => {
      const { compiled }: Prebuilt = JSON.parse(readText(run));
      const names = "code" in compiled ? (compiled.code as TypeScriptCode).packages : [];
      return names.flatMap((name) => [`${name}Code`, `${name}Types`]);
    });
    return { after: own, keep: [...own, ...runs, ...(runs.length > 0 ? engine("sandbox", ...packages) : [])] };
  }

  return [
    ...pages.map(pageGroup),
    { after: pages, keep: matching(/^_next\/static\/|^icon\./) },
    { after: engine("editor"), keep: engine("editorStyles", "editorWorker", "tokenizer") },
    {
      after: engine("wasm"),
      keep: [...basicPages, ...engine("checker", "bundler", "sandbox", "tokenizer")],
      isLarge: true,
    },
    { after: ["pagefind/pagefind.js"], keep: matching(/^pagefind\//), isLarge: true },
  ];
}

/** The home page's fonts, styles and theme, without its scripts. */
function documentStartOf(home: string): string {
  const head = home.slice(0, home.indexOf("</head>"));
  const parts =
    /<!DOCTYPE html>|<html[^>]*>|<head>|<meta (charSet|name="viewport")[^>]*>|<link rel="icon"[^>]*>|<style.*?<\/style>|<script>.*?<\/script>/gs;
  return head.match(parts)?.join("") ?? "";
}
