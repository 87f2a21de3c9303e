import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { readAllPages } from "../../lib/course/build/all-pages";
import { readPlayground } from "../../lib/course/build/generated";
import type { AssetManifest } from "../../lib/engine/browser/assets";
import { assetsFor } from "../../lib/engine/node/packages";
import { type Files, languageNameOf } from "../../lib/program/files";
import { type FileGroup, hashOf, isPage, type Release, workerFile } from "../../lib/reader/offline/release";
import { withGroups } from "../../lib/reader/offline/wanted";
import { stampFile } from "../server/stamp.js";
import { folders } from "./folders";

/** What is exported, but that no page asks for. */
const unused = [
  /^_next\/.*\.map$/,
  /^(404\.html$|404\/|_not-found\/)/,
  // An example in a frame has no service worker.
  /^embed(\/|\.js$)/,
  // Only prefetching reads these. A navigation reads the page's index.txt.
  /(^|\/)__next\./,
  /^_next\/static\/[^/]+\/_\w+Manifest\.js$/,
  // These are for search engines and chat programs.
  /^(preview\.png|sitemap\.xml)$/,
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
    .filter((name) => !/\.(br|gz)$/.test(name) || !existsSync(path.join(out, name.slice(0, -3))))
    .map((name) => name.split(path.sep).join("/"))
    .filter((name) => ![workerFile, stampFile, polyfill].includes(name) && !unused.some((rule) => rule.test(name)))
    .map((name) => name.replace(/(^|\/)index\.html$/, "$1"))
    .sort();

  const groups = groupsOf(paths, (file) => String(read(file)));
  // The course is its pages, the editor and the compilers, and all that those lead to.
  const starts = paths.filter((file) => !/^engine\/(?!wasm\.|editor\.)/.test(file));
  const course = new Set(withGroups({ groups }, starts, false));
  const files: Release["files"] = {};
  for (const file of paths) {
    const content = read(file);
    files[file] = {
      hash: await hashOf(content),
      bytes: content.length,
      ...(!course.has(file) && { isOnDemand: true }),
    };
  }
  const titleOf = (page: string): string => /<title>(.*?)( · [^·]*?)?<\/title>/.exec(String(read(page)))?.[1] ?? page;
  return {
    buildId: readBuildId(out),
    files,
    groups,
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
  const packageFiles = packageFilesByRoute();

  function pageGroup(page: string): FileGroup {
    const html = readText(page);
    const own = paths.filter((file) => file === page || file === `${page}index.txt`);
    const runs = matching(/^engine\/runs\//).filter((run) => html.includes(path.posix.basename(run)));
    const attachments = matching(/^engine\/files\//).filter((file) => html.includes(file));
    const needs = runs.length > 0 ? [...engine("sandbox"), ...(packageFiles.get(`/${page}`) ?? [])] : [];
    return { after: own, keep: [...own, ...runs, ...attachments, ...needs] };
  }

  // An embed is not kept, and neither is the script that only it has.
  const keptHtml = pages.map(readText).join();
  const embedHtml = readText("embed/");
  const isForEmbeds = (file: string): boolean => embedHtml.includes(file) && !keptHtml.includes(file);

  return [
    ...pages.map(pageGroup),
    { after: pages, keep: matching(/^_next\/static\/|^icon\./).filter((file) => !isForEmbeds(file)) },
    { after: engine("editor"), keep: engine("editor\\w+", "tokenizer") },
    { after: matching(/^engine\/python\w*\.\w+\.wasm$/), keep: engine("python\\w*"), isLarge: true },
    {
      after: engine("wasm"),
      keep: [...basicPages, ...engine("checker", "sandbox", "tokenizer")],
      isLarge: true,
    },
  ];
}

/** The home page's fonts, styles and theme, without its scripts. */
function documentStartOf(home: string): string {
  const head = home.slice(0, home.indexOf("</head>"));
  const parts =
    /<!DOCTYPE html>|<html[^>]*>|<head>|<meta (charSet|name="viewport")[^>]*>|<link rel="icon"[^>]*>|<style.*?<\/style>|<script>.*?<\/script>/gs;
  return head.match(parts)?.join("") ?? "";
}

/** The files of the packages that each page's programs import, by route. The playground's starters are left out. */
function packageFilesByRoute(): Map<string, string[]> {
  const manifest: AssetManifest = JSON.parse(readFileSync(path.join(folders.generated, "assets.json"), "utf8"));
  const filesFor = ({ files, setUp }: { files: Files; setUp?: string[] }): string[] =>
    languageNameOf(files) === "typescript"
      ? assetsFor(files, setUp).map((name) => `engine/${manifest[name]!.file}`)
      : [];
  const byRoute = new Map([["/playground/", filesFor(readPlayground())]]);
  for (const { route, examples, exercise } of readAllPages()) {
    const answer = exercise && { files: [{ name: "checks.ts", text: exercise.checks }, ...exercise.solutionFiles] };
    const programs = [...Object.values(examples), exercise?.starter, answer];
    byRoute.set(route, [...new Set(programs.flatMap((program) => (program ? filesFor(program) : [])))]);
  }
  return byRoute;
}
