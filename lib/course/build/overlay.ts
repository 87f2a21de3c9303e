import { existsSync } from "node:fs";
import path from "node:path";
import { ContentError } from "./failure";
import { byNumber, lineWith, listNumbered } from "./read";
import type { ContentFolders, Site } from "./site";

/** A part, lesson, path, recipe or page, in one content folder or the other. */
export interface Entry {
  slug: string;
  path: string;
  isOwn: boolean;
  /** The stock entry of the same slug, whose place this one takes. */
  replaces?: string;
}

export interface PartEntry extends Entry {
  lessons: Entry[];
}

/** What the course consists of, in order, once a team's folder is laid over the stock one. */
export interface Overlay {
  parts: PartEntry[];
  recipes: Entry[];
  pages: Entry[];
  paths: Entry[];
  /** The stock entries that `hide` takes away, as "lessons/type-state". */
  hidden: Set<string>;
}

/** The team's file of this name if it has one, and otherwise the stock one. */
export function findInContent({ stock, own }: ContentFolders, ...names: string[]): string {
  const file = own && path.join(own, ...names);
  return file && existsSync(file) ? file : path.join(stock, ...names);
}

function list(folder: string | undefined, isOwn: boolean, extension?: string): Entry[] {
  return folder ? listNumbered(folder, extension).map((entry) => ({ ...entry, isOwn })) : [];
}

/** Numbers order the two lists as one. A replacement with no number stays where the stock entry was. */
function layOver(stock: Entry[], own: Entry[]): Entry[] {
  const nameOf = ({ path: file, replaces }: Entry): string =>
    path.basename(/^\d+-/.test(path.basename(file)) ? file : (replaces ?? file));
  return [
    ...stock.filter(({ slug }) => !own.some((entry) => entry.slug === slug)),
    ...own.map((entry) => ({ ...entry, replaces: stock.find(({ slug }) => slug === entry.slug)?.path })),
  ].sort((a, b) => byNumber(nameOf(a), nameOf(b)));
}

export function readOverlay({ stock, own }: ContentFolders, site?: Site, failures: ContentError[] = []): Overlay {
  const listStock = (name: string, extension?: string): Entry[] => list(path.join(stock, name), false, extension);
  const listOwn = (name: string, extension?: string): Entry[] => list(own && path.join(own, name), true, extension);
  const lessonsIn = (part: Entry): Entry[] => list(part.path, part.isOwn);

  const parts = listStock("lessons");
  const hideable = {
    parts,
    lessons: parts.flatMap(lessonsIn),
    paths: listStock("paths", ".json"),
    recipes: listStock("recipes"),
    pages: listStock("pages").filter(({ slug }) => slug !== "home"),
  };
  const names = Object.entries(hideable).flatMap(([kind, entries]) => entries.map(({ slug }) => `${kind}/${slug}`));
  const hidden = new Set(site ? namesToHide(site, names, failures) : []);
  for (const part of parts.filter(({ slug }) => hidden.has(`parts/${slug}`)))
    for (const { slug } of lessonsIn(part)) hidden.add(`lessons/${slug}`);

  const shown = (kind: string, entries: Entry[]): Entry[] =>
    entries.filter(({ slug }) => !hidden.has(`${kind}/${slug}`));
  const laid = (kind: string, extension?: string): Entry[] =>
    layOver(shown(kind, listStock(kind, extension)), listOwn(kind, extension));

  // Two parts of one slug are one part. A lesson replaces its namesake in whichever part that is.
  const ownLessons = listOwn("lessons").flatMap(lessonsIn);
  function withLessons(part: Entry): PartEntry {
    const added = part.isOwn ? lessonsIn(part) : [];
    const hasMoved = ({ slug }: Entry): boolean =>
      ownLessons.some((lesson) => lesson.slug === slug) && !added.some((lesson) => lesson.slug === slug);
    const kept = shown("lessons", list(part.isOwn ? part.replaces : part.path, false)).filter((one) => !hasMoved(one));
    return { ...part, lessons: layOver(kept, added) };
  }

  return {
    parts: layOver(parts, listOwn("lessons")).map(withLessons),
    recipes: laid("recipes"),
    pages: laid("pages"),
    paths: laid("paths", ".json"),
    hidden,
  };
}

/** A rule is "lessons/type-state", "recipes/*", or a slug that only one thing has. */
function namesToHide({ hide = [], file }: Site, names: string[], failures: ContentError[]): string[] {
  return hide.flatMap((rule) => {
    const isBare = !rule.includes("/");
    const wanted = rule.replace(/^\/|\/$/g, "");
    const found = names.filter((name) => {
      const [kind, slug] = name.split("/");
      return [name, `${kind}/*`, slug].includes(wanted);
    });
    if (found.length > 0 && !(isBare && found.length > 1)) return found;
    const reason =
      found.length > 0
        ? `"${rule}" could mean ${found.join(" or ")}. Write the one to hide in full.`
        : `The stock course has no "${rule}" to hide. Write a kind (parts, lessons, paths, recipes or pages) and a ` +
          'slug without its number, as in "lessons/type-state", or "recipes/*" for all. The home page can only be replaced.';
    failures.push(new ContentError(file, lineWith(file, JSON.stringify(rule)), reason));
    return [];
  });
}
