"use client";

import type { ReactNode } from "react";
import { markOf } from "@/lib/reader/storage";
import { useStored } from "../ui/use-store";

export function LessonMark({ slug }: { slug: string }): ReactNode {
  const state = useStored(() => markOf(slug), undefined);
  return (
    <span className="lesson-mark" data-progress={state}>
      {state && <span className="visually-hidden"> ({state})</span>}
    </span>
  );
}
