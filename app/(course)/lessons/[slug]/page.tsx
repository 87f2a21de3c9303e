import type { ReactNode } from "react";
import { Article } from "@/components/lesson/article";
import { Explains } from "@/components/lesson/explains";
import { ForAuthors } from "@/components/lesson/for-authors";
import { Pager } from "@/components/lesson/pager";
import { Prose } from "@/components/lesson/prose";
import { PythonSection } from "@/components/lesson/python-section";
import { type SlugProps, slugRoute } from "@/components/lesson/slug-route";
import { readCourse } from "@/lib/course/build/generated";
import { lessonsOf } from "@/lib/course/order";

const route = slugRoute("lesson", lessonsOf);
export const generateStaticParams = route.generateStaticParams;
export const generateMetadata = route.generateMetadata;

export default async function Lesson(props: SlugProps): Promise<ReactNode> {
  const page = await route.pageFor(props);
  const course = readCourse();
  const lesson = lessonsOf(course).find(({ slug }) => slug === page.slug)!;
  const part = course.parts.find(({ lessons }) => lessons.includes(lesson))!;
  const explains = Object.keys(course.explainedIn).filter((claim) => course.explainedIn[claim] === page.slug);
  const twin = page.twin && (
    <PythonSection>
      <Prose page={page} code={page.twin.body} />
    </PythonSection>
  );
  return (
    <>
      <Article page={page} kicker={`${part.title} · ${lesson.minutes} minutes`}>
        {lesson.isForAuthors && <ForAuthors slug={page.slug} />}
        <Prose page={page} insert={twin} follows={page.twin?.follows} />
        <Explains claims={explains} />
      </Article>
      <Pager slug={page.slug} />
    </>
  );
}
