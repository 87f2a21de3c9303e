import type { ReactNode } from "react";
import { Article, metadataOf } from "@/components/lesson/article";
import { PageCards } from "@/components/course/page-cards";
import { readCourse } from "@/lib/course/build/generated";

const page = {
  title: "Recipes",
  description:
    "The course's patterns, finished for real code. Each is one typed file with no dependencies: copy it into your project.",
};
export const metadata = metadataOf(page);

export default function Recipes(): ReactNode {
  return (
    <Article page={page}>
      <PageCards kind="recipe" pages={readCourse().recipes} />
    </Article>
  );
}
