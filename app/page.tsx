import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Heading } from "@/components/lesson/heading";
import { Prose } from "@/components/lesson/prose";
import { Paths } from "@/components/progress/paths";
import { StartLink } from "@/components/progress/start-link";
import { CourseList } from "@/components/course/course-list";
import { PageCards } from "@/components/course/page-cards";
import { Link } from "@/components/ui/link";
import { readCourse, readPage } from "@/lib/course/build/generated";

export function generateMetadata(): Metadata {
  return { title: `${readCourse().title} · ${readPage("page", "home").title}` };
}

export default function Home(): ReactNode {
  const course = readCourse();
  const page = readPage("page", "home");
  return (
    <main id="content" className="prose standalone">
      <header className="hero">
        <h1>{page.title}</h1>
        <p className="lead">{page.description}</p>
        <div className="button-row">
          <StartLink />
          <Link className="button large" href="/playground/">
            Try your own code
          </Link>
        </div>
      </header>
      <Prose page={page} />
      <Heading level="h2" id="course">
        The course
      </Heading>
      <CourseList parts={course.parts} />
      {course.paths.length > 0 && (
        <Heading level="h2" id="paths">
          Shorter paths
        </Heading>
      )}
      <Paths />
      {course.pages.length > 0 && (
        <Heading level="h2" id="reference">
          Reference
        </Heading>
      )}
      <PageCards kind="page" pages={course.pages} />
    </main>
  );
}
