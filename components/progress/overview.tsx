"use client";

import type { ReactNode } from "react";
import { lessonsOf } from "@/lib/course/order";
import { mentorSummary } from "@/lib/reader/storage/mentor-summary";
import { useChosenPath, useCourse } from "../course/course-context";
import { CourseList } from "../course/course-list";
import { CopyButton } from "../ui/copy-button";
import { usePreference, useProgress } from "../ui/use-store";
import { NameField } from "./name-field";
import { StartLink } from "./start-link";

export function Overview(): ReactNode {
  const course = useCourse();
  const path = useChosenPath();
  const progress = useProgress();
  const name = usePreference("name");
  const lessons = lessonsOf(course);
  const exercises = lessons.filter(({ hasExercise }) => hasExercise);
  const read = lessons.filter(({ slug }) => progress.read.has(slug)).length;
  const solved = exercises.filter(({ slug }) => progress.solved.has(slug)).length;

  return (
    <>
      <p className="totals">
        <span>
          <span className="lesson-mark" data-progress="read" /> {read} of {lessons.length} lessons read
        </span>
        <span>
          <span className="lesson-mark" data-progress="solved" /> {solved} of {exercises.length} exercises solved
        </span>
      </p>
      <div className="button-row">
        <StartLink />
        <CopyButton
          className="button large"
          text={() => mentorSummary(course, progress, path, { name: name?.trim(), at: Date.now() })}
          done="Copied as Markdown"
        >
          Copy a summary for your mentor
        </CopyButton>
      </div>
      <NameField />
      <h2>Lessons</h2>
      <CourseList parts={course.parts.map((part) => ({ ...part, description: "" }))} />
    </>
  );
}
