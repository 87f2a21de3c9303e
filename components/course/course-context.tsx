"use client";

import { createContext, type ReactNode, use, useEffect } from "react";
import type { Course, LearningPath } from "@/lib/course/types";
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
