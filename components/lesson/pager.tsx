"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { routeOf } from "@/lib/course/routes";
import { markRead, visit } from "@/lib/reader/storage";
import { usePlace } from "../course/course-context";
import { Link } from "../ui/link";

/** Previous and next, along the chosen path if this lesson is on it. Reaching it marks the lesson as read. */
export function Pager({ slug }: { slug: string }): ReactNode {
  const element = useRef<HTMLElement>(null);
  const { path, lessons, index, next } = usePlace(slug);
  const previous = lessons[index - 1];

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
