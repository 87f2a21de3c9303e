"use client";

import { createContext, type ReactNode, use, useEffect } from "react";
import { lessonsOf } from "@/lib/course/order";
import type { Course, LearningPath, LessonSummary } from "@/lib/course/types";
import { savePreference } from "@/lib/reader/storage";
import { usePreference } from "../ui/use-store";

const CourseContext = createContext<Course | undefined>(undefined);

export function CourseProvider({ course, children }: { course: Course; children: ReactNode }): ReactNode {
  useEffect(() => {
    const url = new URL(location.href);
    const linked = course.paths.find(({ slug }) => slug === url.searchParams.get("path"));
    if (linked) savePreference("path", linked.slug);
  }, [course]);
  return <CourseContext value={course}>{children}</CourseContext>;
}

export function useCourse(): Course {
  return use(CourseContext)!;
}

export function useChosenPath(): LearningPath | undefined {
  const chosen = usePreference("path");
  return useCourse().paths.find(({ slug }) => slug === chosen);
}

interface Place {
  path: LearningPath | undefined;
  lessons: LessonSummary[];
  index: number;
  next: LessonSummary | undefined;
}

/** Where a lesson comes: along the chosen path if it is on it, or else in the whole course. */
export function usePlace(slug: string): Place {
  const chosen = useChosenPath();
  const path = chosen?.lessons.includes(slug) ? chosen : undefined;
  const lessons = lessonsOf(useCourse(), path);
  const index = lessons.findIndex((lesson) => lesson.slug === slug);
  return { path, lessons, index, next: index < 0 ? undefined : lessons[index + 1] };
}
