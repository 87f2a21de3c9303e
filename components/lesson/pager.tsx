"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { lessonsOf } from "@/lib/course/order";
import { routeOf } from "@/lib/course/routes";
import { markRead, visit } from "@/lib/reader/storage";
import { useChosenPath, useCourse } from "../course/course-context";
import { Link } from "../ui/link";

/** Previous and next, along the chosen path if this lesson is on it. Reaching it marks the lesson as read. */
export function Pager({ slug }: { slug: string }): ReactNode {
  const course = useCourse();
  const chosen = useChosenPath();
  const element = useRef<HTMLElement>(null);
  const path = chosen?.lessons.includes(slug) ? chosen : undefined;
  const lessons = lessonsOf(course, path);
  const index = lessons.findIndex((lesson) => lesson.slug === slug);
  const [previous, next] = [lessons[index - 1], lessons[index + 1]];

  useEffect(() => {
    visit(slug);
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && markRead(slug),
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [slug]);

  return (
    <nav className="pager" aria-label="Previous and next" ref={element}>
      <p>
        Lesson {index + 1} of {lessons.length}
        {path && ` in ${path.title}`}
      </p>
      {previous && (
        <Link className="card" href={routeOf("lesson", previous.slug)} rel="prev">
          <small>Previous</small> {previous.title}
        </Link>
      )}
      <Link className="card pager-next" href={next ? routeOf("lesson", next.slug) : "/progress/"} rel={next && "next"}>
        <small>{next ? "Next" : "That was the last"}</small> {next?.title ?? "See your progress"}
      </Link>
    </nav>
  );
}
