import { readAllPages } from "@/lib/course/build/all-pages";
import { readCourse } from "@/lib/course/build/generated";
import { searchablePage } from "@/lib/course/build/search-sections";

export const dynamic = "force-static";

export function GET(): Response {
  const course = readCourse();
  return Response.json(readAllPages().map((page) => searchablePage(page, course)));
}
