import type { ReactNode } from "react";
import { routeOf } from "@/lib/course/routes";
import type { Part } from "@/lib/course/types";
import { LessonMark } from "./lesson-mark";
import { Link } from "../ui/link";

export function CourseList({ parts }: { parts: Part[] }): ReactNode {
  return (
    <div className="course-list wide">
      {parts.map(({ title, description, lessons }) => (
        <section key={title}>
          <h3>{title}</h3>
          {description && <p>{description}</p>}
          <ol>
            {lessons.map(({ slug, title, minutes }) => (
              <li key={slug}>
                <Link href={routeOf("lesson", slug)}>
                  {title}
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
