import { lessonsOf } from "../order";
import type { Page, PageKind } from "../page";
import { readCourse, readPage } from "./generated";

/** The recorded pages, in the order of the course. Server only. */
export function readAllPages(isWanted: (kind: PageKind, slug: string) => boolean = () => true): Page[] {
  const course = readCourse();
  const read = (kind: PageKind, pages: { slug: string }[]): Page[] =>
    pages.filter(({ slug }) => isWanted(kind, slug)).map(({ slug }) => readPage(kind, slug));
  return [
    ...read("page", [{ slug: "home" }]),
    ...read("lesson", lessonsOf(course)),
    ...read("recipe", course.recipes),
    ...read("page", course.pages),
  ];
}
