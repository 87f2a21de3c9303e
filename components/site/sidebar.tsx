"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { lessonsOf } from "@/lib/course/order";
import type { PageKind } from "@/lib/course/page";
import { routeOf } from "@/lib/course/routes";
import type { LessonSummary, PageSummary } from "@/lib/course/types";
import { AuthorsTag } from "../course/authors-tag";
import { LessonMark } from "../course/lesson-mark";
import { Link } from "../ui/link";
import { useChosenPath, useCourse } from "../course/course-context";

export function Sidebar(): ReactNode {
  const course = useCourse();
  const path = useChosenPath();
  const pathname = usePathname();
  const nav = useRef<HTMLElement>(null);

  useEffect(() => {
    const current = nav.current?.querySelector<HTMLElement>("[aria-current]");
    const isBelowTheFold = current && current.getBoundingClientRect().bottom > innerHeight - 2 * current.offsetHeight;
    if (isBelowTheFold) nav.current!.scrollTop = current.offsetTop - nav.current!.clientHeight / 2;
  }, []);

  const section = (title: string, kind: PageKind, pages: (PageSummary & Partial<LessonSummary>)[]): ReactNode =>
    pages.length > 0 && (
      <div key={title}>
        <p className="sidebar-heading">{title}</p>
        <ul>
          {pages.map(({ slug, title, isForAuthors }) => (
            <li key={slug}>
              <Link href={routeOf(kind, slug)} aria-current={routeOf(kind, slug) === pathname ? "page" : undefined}>
                <span>
                  {title} {isForAuthors && <AuthorsTag />}
                </span>
                {kind === "lesson" && <LessonMark slug={slug} />}
              </Link>
            </li>
          ))}
        </ul>
      </div>
    );

  const others = (lessons: LessonSummary[]): LessonSummary[] =>
    lessons.filter(({ slug }) => !path?.lessons.includes(slug));

  // On a narrow screen the list is a popover, which needs no script. The stylesheet keeps it open on a wide one.
  return (
    <div className="sidebar">
      <button type="button" className="button sidebar-button" popoverTarget="contents">
        Contents
      </button>
      <nav
        id="contents"
        popover="auto"
        aria-label="Course"
        ref={nav}
        onClick={({ target, currentTarget }) => (target as Element).closest("a") && currentTarget.togglePopover(false)}
      >
        {path && section(`Your path: ${path.title}`, "lesson", lessonsOf(course, path))}
        {course.parts.map((part) => section(part.title, "lesson", others(part.lessons)))}
        {section("Reference", "page", course.pages)}
        {section("Recipes", "recipe", course.recipes)}
        <span className="scroll-cue" />
      </nav>
    </div>
  );
}
