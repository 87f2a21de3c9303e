import type { ReactNode } from "react";
import { routeOf } from "@/lib/course/routes";
import type { Part } from "@/lib/course/types";
import { AuthorsTag } from "./authors-tag";
import { LessonMark } from "./lesson-mark";
import { Link } from "../ui/link";

export function CourseList({ parts, heading: Heading = "h3" }: { parts: Part[]; heading?: "h2" | "h3" }): ReactNode {
  const hasTags = parts.some(({ lessons }) => lessons.some(({ isForAuthors }) => isForAuthors));
  return (
    <div className="course-list wide">
      {hasTags && (
        <p className="course-key">
          Lessons marked <span className="authors-tag">authors</span> are for library authors. If you only use fluent
          APIs, you can skip them.
        </p>
      )}
      {parts.map(({ title, description, lessons }) => (
        <section key={title}>
          <Heading>{title}</Heading>
          {description && <p>{description}</p>}
          <ol>
            {lessons.map(({ slug, title, minutes, isForAuthors }) => (
              <li key={slug}>
                <Link href={routeOf("lesson", slug)}>
                  {title}
                  {isForAuthors && <AuthorsTag />}
                  <LessonMark slug={slug} />
                  <small>{minutes} min</small>
                </Link>
              </li>
            ))}
          </ol>
        </section>
      ))}
    </div>
  );
}
