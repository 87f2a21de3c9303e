import { readAllPages } from "../../lib/course/build/all-pages";
import { readCourse } from "../../lib/course/build/generated";
import { fixedRoutes } from "../../lib/course/routes";

// The pages come from what the build recorded, so a new lesson is tested with no new test.

export const course = readCourse();
export const pages = readAllPages();
export const lessons = pages.filter(({ kind }) => kind === "lesson");
export const routes = [...new Set([...fixedRoutes, ...pages.map(({ route }) => route)])];

/** A route as an address relative to the site, which may be under a sub-path. */
export const at = (route: string) => `.${route}`;
