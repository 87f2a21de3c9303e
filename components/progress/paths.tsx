"use client";

import type { ReactNode } from "react";
import { lessonsOf, minutesOf } from "@/lib/course/order";
import { routeOf } from "@/lib/course/routes";
import { basePath } from "@/lib/engine/browser/base-path";
import { isDone, savePreference } from "@/lib/reader/storage";
import { useChosenPath, useCourse } from "../course/course-context";
import { CopyButton } from "../ui/copy-button";
import { Link } from "../ui/link";
import { useProgress } from "../ui/use-store";

export function Paths(): ReactNode {
  const course = useCourse();
  const chosen = useChosenPath();
  const progress = useProgress();

  return (
    <ul className="cards wide">
      {course.paths.map((path) => {
        const lessons = lessonsOf(course, path);
        const left = lessons.filter((lesson) => !isDone(lesson, progress));
        const done = lessons.length - left.length;
        return (
          <li key={path.slug} className={path === chosen ? "card is-chosen" : "card"} data-path={path.slug}>
            <h3>{path.title}</h3>
            <p>{path.description}</p>
            <small>
              {path === chosen && "Your path · "}
              {done > 0 && `${done} done of `}
              {lessons.length} lessons · about {minutesOf(lessons)} minutes
            </small>
            <div className="button-row">
              <Link
                className="button"
                href={routeOf("lesson", (left[0] ?? lessons[0]!).slug)}
                onClick={() => savePreference("path", path.slug)}
              >
                {path === chosen ? "Go on" : "Follow"}
                <span className="visually-hidden">: {path.title}</span>
              </Link>
              {path === chosen && (
                <button type="button" className="button quiet" onClick={() => savePreference("path", undefined)}>
                  Leave path
                </button>
              )}
              <CopyButton text={() => `${location.origin}${basePath}/?path=${path.slug}`} done="Link copied">
                Invite a colleague
              </CopyButton>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
