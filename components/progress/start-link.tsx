"use client";

import type { ReactNode } from "react";
import { lessonsOf } from "@/lib/course/order";
import { routeOf } from "@/lib/course/routes";
import { useChosenPath, useCourse } from "../course/course-context";
import { Link } from "../ui/link";
import { useProgress } from "../ui/use-store";

/** Leads to the lesson that the reader was last in, or else to the first of their path. */
export function StartLink(): ReactNode {
  const course = useCourse();
  const path = useChosenPath();
  const { lastVisit } = useProgress();
  const last = lessonsOf(course).find(({ slug }) => slug === lastVisit?.slug);
  const lesson = last ?? lessonsOf(course, path)[0];
  if (!lesson) return null;
  return (
    <Link className="button primary large" href={routeOf("lesson", lesson.slug)}>
      {last
        ? `Continue where you left off: ${last.title}`
        : path
          ? `Start your path: ${path.title}`
          : "Start the course"}
    </Link>
  );
}
