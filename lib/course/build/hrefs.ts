import { statSync } from "node:fs";
import path from "node:path";
import type { PageKind } from "../page";
import { fixedRoutes, routeOf } from "../routes";
import { attach, type Attachment } from "./attachments";
import { ContentError } from "./failure";
import type { Outline, PageSource } from "./outline";
import { slugOfName } from "./read";
import type { RecordedPage } from "./record-page";

/** Where an address in prose leads. */
export type Target =
  | { kind: "outside" }
  /** `href` is from the root of the site, or only a fragment. */
  | { kind: "page"; href: string }
  /** `href` includes the site's sub-path. */
  | ({ kind: "file"; href: string } & Attachment)
  /** A stock page's link to one that the team has hidden. */
  | { kind: "hidden" }
  | { kind: "broken"; reason: string };

const broken = (reason: string): Target => ({ kind: "broken", reason });

/** Takes an address as it is written for the site, or as an editor completes it from the files on disk. */
export function resolveHref(href: string, from: PageSource, outline: Outline, basePath: string): Target {
  if (/^(file:|[a-z]:([\\/]|%5C))/i.test(href))
    return broken("Readers do not have your disk. Put it beside this file.");
  if (/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(href)) return { kind: "outside" };
  const [, encoded = "", query = "", hash = ""] = /^([^?#]*)([^#]*)([^]*)/.exec(href)!;
  if (!encoded) return { kind: "page", href };
  const name = decode(encoded).replaceAll("\\", "/");

  for (const route of routesMeantBy(name, from, outline)) {
    const page = outline.sources.find((source) => source.route === route);
    // A team's replacement need not have the headings that the stock pages point to.
    if (page || fixedRoutes.includes(route))
      return { kind: "page", href: route + query + (page?.isOwn && !from.isOwn ? "" : hash) };
    if (outline.hiddenRoutes.has(route)) return from.isOwn ? broken("site.json hides that page.") : { kind: "hidden" };
  }

  const file = path.join(name.startsWith("/") ? from.root : from.folder, name);
  if (!isFile(file)) {
    const isPage = [".mdx", ""].includes(path.extname(name));
    return broken(isPage ? "There is no such page." : `There is no file ${file}.`);
  }
  if (path.relative(from.root, file).split(path.sep)[0] === "..")
    return broken("It is outside the course's folder. Copy it in, and it will be published with the site.");
  const attachment = attach(file);
  return { kind: "file", href: `${basePath}/engine/${attachment.published}${hash}`, ...attachment };
}

function routesMeantBy(name: string, from: PageSource, { sources }: Outline): string[] {
  const asAddress = path.posix.resolve(from.route, name.replace(/(^|\/)index\.html$/, "$1")).replace(/\/?$/, "/");
  const onDisk = path.resolve(name.startsWith("/") ? from.root : from.folder, `./${name}`);
  const kind = /^(lesson|recipe|page|python)\.mdx$/.exec(path.basename(onDisk))?.[1];
  const folder = kind ? path.dirname(onDisk) : onDisk;
  const exact = sources.filter((source) => path.resolve(source.folder) === folder).map(({ route }) => route);
  if (!kind) return [asAddress, ...exact];
  // The folder may be in the stock course, and so not beside this one on disk.
  return [...exact, routeOf(kind === "python" ? "lesson" : (kind as PageKind), slugOfName(path.basename(folder)))];
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Headings are known only once every page is compiled. */
export function findBrokenHrefs(pages: readonly RecordedPage[]): ContentError[] {
  const anchors = new Map(pages.map((recorded) => [recorded.page.route, anchorsOf(recorded)]));

  function problemWith(target: Target, from: string): string | undefined {
    if (target.kind === "broken") return target.reason;
    if (target.kind !== "page") return;
    const { pathname, hash } = new URL(target.href, `http://site${from}`);
    if (hash && anchors.get(pathname)?.includes(decode(hash.slice(1))) === false)
      return "That page has no such heading.";
  }

  return pages.flatMap(({ page, prose }) =>
    prose.flatMap(({ file, hrefs }) =>
      hrefs.flatMap(({ href, line, target }) => {
        const problem = problemWith(target, page.route);
        return problem ? [new ContentError(file, line, `The link to ${decode(href)} is broken. ${problem}`)] : [];
      }),
    ),
  );
}

function anchorsOf({ page, prose }: RecordedPage): string[] {
  const examples = [...Object.values(page.examples), ...(page.exercise ? [page.exercise.starter] : [])];
  return [
    ...prose.flatMap(({ headingIds }) => headingIds),
    ...examples.map(({ anchor }) => anchor),
    ...(page.twin ? ["in-python"] : []),
    ...(page.route === "/" ? ["course", "paths", "reference"] : []),
  ];
}
