import { lessonsOf } from "../order";
import type { Page } from "../page";
import { readCourse, readPage } from "./generated";

/** Every recorded page, in the order of the course. Server only. */
export function readAllPages(): Page[] {
  const course = readCourse();
  return [
    readPage("page", "home"),
    ...lessonsOf(course).map(({ slug }) => readPage("lesson", slug)),
    ...course.recipes.map(({ slug }) => readPage("recipe", slug)),
    ...course.pages.map(({ slug }) => readPage("page", slug)),
  ];
}
