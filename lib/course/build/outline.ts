import { existsSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import type { PageKind } from "../page";
import { routeOf } from "../routes";
import type { Course, LessonSummary, PageSummary } from "../types";
import { collecting, ContentError } from "./failure";
import { lineOf, listNumbered, readFrontMatter, readJson, readText } from "./read";

const titled = z.strictObject({ title: z.string().trim().min(1), description: z.string().trim().min(1) });
const pageMeta = titled.extend({
  minutes: z.number().positive().default(5),
  explains: z.array(z.string()).default([]),
});
const pathFile = titled.extend({ lessons: z.array(z.string()).min(1) });
const longestSlug = 80;
const reservedPages = ["lessons", "recipes", "playground", "progress", "engine", "pagefind", "404"];

export interface PageSource extends PageSummary {
  kind: PageKind;
  route: string;
  folder: string;
  file: string;
  body: string;
  minutes: number;
}

export interface Outline {
  course: Course;
  sources: PageSource[];
}

/** Finds the pages in a content folder and reads their front matter. Nothing is compiled. */
export async function readOutline(root: string, failures: ContentError[]): Promise<Outline> {
  const site = await collecting(failures, () => readJson(path.join(root, "site.json"), titled));
  const course: Course = {
    title: "",
    description: "",
    ...site,
    parts: [],
    paths: [],
    recipes: [],
    pages: [],
    explainedIn: {},
  };
  const sources: PageSource[] = [];

  function readPage(kind: PageKind, folder: string, slug: string): PageSource {
    const file = path.join(folder, `${kind}.mdx`);
    const route = routeOf(kind, slug);
    checkSlug(file, slug, sources.find((source) => source.route === route)?.folder);
    if (kind === "page" && reservedPages.includes(slug))
      throw new ContentError(file, 1, `The site itself uses ${route}.`);
    const { meta, body } = readFrontMatter(file, pageMeta);
    const { explains, ...summary } = meta;
    for (const code of kind === "lesson" ? explains : []) {
      const other = course.explainedIn[code];
      if (other)
        failures.push(new ContentError(file, lineWith(file, code), `${code} is already explained in ${other}.`));
      course.explainedIn[code] ??= slug;
    }
    const source = { kind, slug, route, folder, file, body, ...summary };
    sources.push(source);
    return source;
  }

  async function readPages(kind: PageKind, folder: string): Promise<PageSource[]> {
    const start = sources.length;
    for (const entry of listNumbered(folder)) await collecting(failures, () => readPage(kind, entry.path, entry.slug));
    return sources.slice(start);
  }

  for (const folder of listNumbered(path.join(root, "lessons"))) {
    const misplaced = path.join(folder.path, "lesson.mdx");
    if (existsSync(misplaced)) {
      failures.push(
        new ContentError(misplaced, 1, "A lesson's folder goes inside a part's: lessons/<part>/<lesson>/."),
      );
      continue;
    }
    const part = await collecting(failures, () => readJson(path.join(folder.path, "part.json"), titled));
    const lessons = (await readPages("lesson", folder.path)).map(summarizeLesson);
    if (part && lessons.length > 0) course.parts.push({ ...part, lessons });
  }
  course.recipes = (await readPages("recipe", path.join(root, "recipes"))).map(summarize);
  course.pages = (await readPages("page", path.join(root, "pages")))
    .filter(({ route }) => route !== "/")
    .map(summarize);
  if (!listNumbered(path.join(root, "pages")).some(({ slug }) => slug === "home")) {
    await collecting(failures, () => readText(path.join(root, "pages", "home", "page.mdx")));
  }

  for (const { path: file, slug } of listNumbered(path.join(root, "paths"), ".json")) {
    await collecting(failures, () => {
      checkSlug(file, slug, course.paths.find((other) => other.slug === slug)?.title);
      const read = readJson(file, pathFile);
      for (const [index, lesson] of read.lessons.entries()) {
        const exists = sources.some((source) => source.route === routeOf("lesson", lesson));
        const reason = !exists
          ? `There is no lesson "${lesson}".`
          : read.lessons.indexOf(lesson) < index && `"${lesson}" is listed twice.`;
        if (reason) throw new ContentError(file, lineWith(file, `"${lesson}"`), reason);
      }
      course.paths.push({ slug, ...read });
    });
  }
  return { course, sources };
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

function lineWith(file: string, part: string): number {
  const text = readText(file);
  return lineOf(text, text.indexOf(part));
}

function summarize({ slug, title, description }: PageSummary): PageSummary {
  return { slug, title, description };
}

function summarizeLesson(source: PageSource): LessonSummary {
  return {
    ...summarize(source),
    minutes: source.minutes,
    hasExercise: existsSync(path.join(source.folder, "exercise")),
  };
}
