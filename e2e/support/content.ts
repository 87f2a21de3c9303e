import { readCourse, readPage } from "../../lib/course/build/generated";
import { lessonsOf } from "../../lib/course/order";
import { fixedRoutes } from "../../lib/course/routes";

// The pages come from what the build recorded, so a new lesson is tested with no new test.

export const course = readCourse();
export const lessons = lessonsOf(course).map(({ slug }) => readPage("lesson", slug));
export const pages = [
  readPage("page", "home"),
  ...lessons,
  ...course.recipes.map(({ slug }) => readPage("recipe", slug)),
  ...course.pages.map(({ slug }) => readPage("page", slug)),
];
export const routes = [...new Set([...fixedRoutes, ...pages.map(({ route }) => route)])];

/** A route as an address relative to the site, which may be under a sub-path. */
export const at = (route: string) => `.${route}`;
