"use client";

import type { ReactNode } from "react";
import { useProgress } from "../ui/use-store";

export function LessonMark({ slug }: { slug: string }): ReactNode {
  const { read, solved } = useProgress();
  const state = solved.has(slug) ? "solved" : read.has(slug) ? "read" : undefined;
  return (
    <span className="lesson-mark" data-progress={state}>
      {state && <span className="visually-hidden"> ({state})</span>}
    </span>
  );
}
