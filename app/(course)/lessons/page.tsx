import type { ReactNode } from "react";
import { CourseList } from "@/components/course/course-list";
import { Article, metadataOf } from "@/components/lesson/article";
import { StartLink } from "@/components/progress/start-link";
import { readCourse } from "@/lib/course/build/generated";

const page = { title: "Contents", description: "Every lesson of the course, in reading order." };
export const metadata = metadataOf(page);

export default function Contents(): ReactNode {
  return (
    <Article page={page}>
      <div className="button-row">
        <StartLink />
      </div>
      <CourseList parts={readCourse().parts} heading="h2" />
    </Article>
  );
}
