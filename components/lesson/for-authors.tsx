"use client";

import type { ReactNode } from "react";
import { routeOf } from "@/lib/course/routes";
import { usePlace } from "../course/course-context";
import { Link } from "../ui/link";

/** Says that a lesson is for library authors, and leads others to the next one that is not. */
export function ForAuthors({ slug }: { slug: string }): ReactNode {
  const { lessons, index } = usePlace(slug);
  const next = lessons.slice(index + 1).find(({ isForAuthors }) => !isForAuthors);
  return (
    <p className="for-authors">
      <strong>For library authors.</strong> If you only use fluent APIs, you can skip{" "}
      {next ? (
        <>
          to <Link href={routeOf("lesson", next.slug)}>{next.title}</Link>
        </>
      ) : (
        "this lesson"
      )}
      .
    </p>
  );
}
