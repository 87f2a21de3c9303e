import { existsSync } from "node:fs";
import path from "node:path";
import type { ContentError } from "./failure";
import { readHidden } from "./hidden";
import { byNumber, listNumbered } from "./read";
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
  /** The stock entries that site.json takes away, as "lessons/type-state". */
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

const isNumbered = (file: string): boolean => /^\d+-/.test(path.basename(file));

/** Numbers order the two lists as one. A replacement with no number stays where the stock entry was. */
function layOver(stock: Entry[], own: Entry[]): Entry[] {
  const nameOf = ({ path: file, replaces }: Entry): string =>
    path.basename(isNumbered(file) ? file : (replaces ?? file));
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
  const hidden = site ? readHidden(stock, site, failures) : new Set<string>();

  const shown = (kind: string, entries: Entry[]): Entry[] =>
    entries.filter(({ slug }) => !hidden.has(`${kind}/${slug}`));
  const laid = (kind: string, extension?: string): Entry[] =>
    layOver(shown(kind, listStock(kind, extension)), listOwn(kind, extension));

  // Two parts of one slug are one part. A lesson replaces its namesake in whichever part that is.
  const ownLessons = listOwn("lessons").flatMap(lessonsIn);
  const stockSlugs = (part: string | undefined): string[] => list(part, false).map(({ slug }) => slug);
  const laidParts = layOver(parts, listOwn("lessons"));
  const stockFolderOf = (part: Entry): string | undefined => (part.isOwn ? part.replaces : part.path);
  /** A replacement with no number, in a stock part, stays with its namesake when a release moves that. */
  function partOf(lesson: Entry): Entry {
    const written = laidParts.find((part) => part.path === path.dirname(lesson.path))!;
    const follows = written.replaces && !isNumbered(lesson.path) && !hidden.has(`lessons/${lesson.slug}`);
    return (follows && laidParts.find((part) => stockSlugs(stockFolderOf(part)).includes(lesson.slug))) || written;
  }
  function withLessons(part: Entry): PartEntry {
    const added = ownLessons.filter((lesson) => partOf(lesson) === part);
    const hasMoved = ({ slug }: Entry): boolean =>
      ownLessons.some((lesson) => lesson.slug === slug) && !added.some((lesson) => lesson.slug === slug);
    const kept = shown("lessons", list(stockFolderOf(part), false)).filter((one) => !hasMoved(one));
    return { ...part, lessons: layOver(kept, added) };
  }

  return {
    parts: laidParts.map(withLessons),
    recipes: laid("recipes"),
    pages: laid("pages"),
    paths: laid("paths", ".json"),
    hidden,
  };
}
