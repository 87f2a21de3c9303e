import { existsSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import type { PageKind } from "../page";
import { routeOf } from "../routes";
import type { Course, LearningPath, LessonSummary, PageSummary } from "../types";
import { collecting, ContentError } from "./failure";
import { type Entry, readOverlay } from "./overlay";
import { lineWith, listNumbered, readFrontMatter, readJson, readText } from "./read";
import { readSite, titled } from "./site";

const pageMeta = titled.extend({
  minutes: z.number().positive().default(5),
  audience: z.enum(["everyone", "library-authors"]).default("everyone"),
  keywords: z.array(z.string()).default([]),
  explains: z.array(z.string()).default([]),
});
const pathFile = titled.extend({ lessons: z.array(z.string()).min(1) });
const longestSlug = 80;
const reservedPages = ["lessons", "recipes", "playground", "progress", "engine", "404"];

export interface PageSource extends PageSummary {
  kind: PageKind;
  route: string;
  /** The content folder that it is in, and whether that is a team's. */
  root: string;
  isOwn: boolean;
  folder: string;
  file: string;
  body: string;
  minutes: number;
  audience: "everyone" | "library-authors";
  keywords: string[];
  explains: string[];
}

export interface Outline {
  course: Course;
  sources: PageSource[];
  /** Stock recipes that the team has hidden or replaced. The stock examples still import them. */
  coveredRecipes: PageSource[];
  hiddenRoutes: Set<string>;
}

/** Finds the pages in a content folder, with a team's laid over it, and reads their front matter. */
export async function readOutline(stock: string, failures: ContentError[], own?: string): Promise<Outline> {
  const site = await collecting(failures, () => readSite({ stock, own }));
  const overlay = readOverlay({ stock, own }, site, failures);
  const sources: PageSource[] = [];

  async function readPages(kind: PageKind, entries: Entry[], into = sources): Promise<PageSource[]> {
    const start = into.length;
    for (const entry of entries)
      await collecting(failures, () => into.push(readPage(kind, entry, entry.isOwn ? own! : stock, into)));
    return into.slice(start);
  }

  const parts: Course["parts"] = [];
  for (const { path: folder, replaces, lessons: entries } of overlay.parts) {
    const misplaced = path.join(folder, "lesson.mdx");
    if (existsSync(misplaced)) {
      failures.push(
        new ContentError(misplaced, 1, "A lesson's folder goes inside a part's: lessons/<part>/<lesson>/."),
      );
      continue;
    }
    const describedIn = replaces && !existsSync(path.join(folder, "part.json")) ? replaces : folder;
    const part = await collecting(failures, () => readJson(path.join(describedIn, "part.json"), titled));
    const lessons = (await readPages("lesson", entries)).map(summarizeLesson);
    if (part && lessons.length > 0) parts.push({ ...part, lessons });
  }
  const recipes = await readPages("recipe", overlay.recipes);
  const pages = await readPages("page", overlay.pages);
  if (!overlay.pages.some(({ slug }) => slug === "home"))
    await collecting(failures, () => readText(path.join(stock, "pages", "home", "page.mdx")));

  const covered = listNumbered(path.join(stock, "recipes"))
    .filter((recipe) => !overlay.recipes.some((shown) => shown.path === recipe.path))
    .map((recipe) => ({ ...recipe, isOwn: false }));
  const hiddenRoutes = new Set([...overlay.hidden].map((name) => `/${name.replace(/^pages\//, "")}/`));

  const paths: Course["paths"] = [];
  for (const entry of overlay.paths) {
    await collecting(failures, () => {
      checkSlug(entry.path, entry.slug, paths.find(({ slug }) => slug === entry.slug)?.title);
      const read = readPath(entry, sources, hiddenRoutes);
      if (read.lessons.length > 0) paths.push(read);
    });
  }
  const course: Course = {
    title: site?.title ?? "",
    description: site?.description ?? "",
    parts,
    paths,
    recipes: recipes.map(summarize),
    pages: pages.filter(({ route }) => route !== "/").map(summarize),
    explainedIn: readExplained(sources, failures),
  };
  return { course, sources, coveredRecipes: await readPages("recipe", covered, []), hiddenRoutes };
}

function readPage(
  kind: PageKind,
  { path: folder, slug, isOwn }: Entry,
  root: string,
  others: PageSource[],
): PageSource {
  const file = path.join(folder, `${kind}.mdx`);
  const route = routeOf(kind, slug);
  checkSlug(file, slug, others.find((source) => source.route === route)?.folder);
  if (kind === "page" && reservedPages.includes(slug))
    throw new ContentError(file, 1, `The site itself uses ${route}.`);
  const { meta, body } = readFrontMatter(file, pageMeta);
  return { kind, slug, route, root, isOwn, folder, file, body, ...meta };
}

/** A stock path goes on without the lessons that are hidden. */
function readPath({ path: file, slug, isOwn }: Entry, sources: PageSource[], hiddenRoutes: Set<string>): LearningPath {
  const read = readJson(file, pathFile);
  const lessons = read.lessons.filter((lesson, index) => {
    const fault = (reason: string): ContentError => new ContentError(file, lineWith(file, `"${lesson}"`), reason);
    const route = routeOf("lesson", lesson);
    if (read.lessons.indexOf(lesson) < index) throw fault(`"${lesson}" is listed twice.`);
    if (sources.some((source) => source.route === route)) return true;
    if (!hiddenRoutes.has(route)) throw fault(`There is no lesson "${lesson}".`);
    if (isOwn) throw fault(`site.json hides the lesson "${lesson}".`);
    return false;
  });
  return { slug, ...read, lessons };
}

/** A team's lesson takes a code over from a stock one. */
function readExplained(sources: PageSource[], failures: ContentError[]): Course["explainedIn"] {
  const lessons = new Map<string, PageSource>();
  for (const lesson of sources.filter(({ kind }) => kind === "lesson")) {
    for (const code of lesson.explains) {
      const other = lessons.get(code);
      if (other?.isOwn === lesson.isOwn) {
        const reason = `${code} is already explained in ${other.slug}.`;
        failures.push(new ContentError(lesson.file, lineWith(lesson.file, code), reason));
      } else if (!other?.isOwn) lessons.set(code, lesson);
    }
  }
  return Object.fromEntries([...lessons].map(([code, { slug }]) => [code, slug]));
}

/** The recipes that a page's programs can import. The stock ones never see a team's. */
export function recipesFor(isOwn: boolean, { sources, coveredRecipes }: Outline): PageSource[] {
  const shown = sources.filter((source) => source.kind === "recipe" && (isOwn || !source.isOwn));
  return [...shown, ...coveredRecipes.filter(({ slug }) => !shown.some((recipe) => recipe.slug === slug))];
}

export function slugProblem(slug: string, usedBy: string | undefined): string | undefined {
  if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug)) {
    return `"${slug}" cannot be a slug. Use lower-case letters, digits and single dashes, as in retry-policies.`;
  }
  if (slug.length > longestSlug)
    return `A slug can have at most ${longestSlug} characters, and this has ${slug.length}.`;
  if (usedBy) return `The slug "${slug}" is already used by ${usedBy}.`;
}

function checkSlug(file: string, slug: string, usedBy: string | undefined): void {
  const problem = slugProblem(slug, usedBy);
  if (problem) throw new ContentError(file, 1, problem);
}

function summarize({ slug, title, description }: PageSummary): PageSummary {
  return { slug, title, description };
}

function summarizeLesson(source: PageSource): LessonSummary {
  return {
    ...summarize(source),
    minutes: source.minutes,
    ...(source.audience === "library-authors" && { isForAuthors: true }),
    hasExercise: existsSync(path.join(source.folder, "exercise")),
  };
}
