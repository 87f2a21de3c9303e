import type { Course, LearningPath, LessonSummary } from "./types";

/** The lessons of a path, or of the whole course, in reading order. */
export function lessonsOf(course: Course, path?: LearningPath): LessonSummary[] {
  const all = course.parts.flatMap((part) => part.lessons);
  return path ? path.lessons.flatMap((slug) => all.filter((lesson) => lesson.slug === slug)) : all;
}

export function minutesOf(lessons: readonly LessonSummary[]): number {
  return lessons.reduce((sum, { minutes }) => sum + minutes, 0);
}
