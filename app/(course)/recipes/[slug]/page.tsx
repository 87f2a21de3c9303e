import type { ReactNode } from "react";
import { Article } from "@/components/lesson/article";
import { Prose } from "@/components/lesson/prose";
import { SourceFile } from "@/components/lesson/source-file";
import { type SlugProps, slugRoute } from "@/components/lesson/slug-route";

const route = slugRoute("recipe", (course) => course.recipes);
export const generateStaticParams = route.generateStaticParams;
export const generateMetadata = route.generateMetadata;

export default async function Recipe(props: SlugProps): Promise<ReactNode> {
  const page = await route.pageFor(props);
  return (
    <Article page={page} kicker="Recipe">
      <Prose page={page} insert={<SourceFile file={page.recipe!} />} follows="usage.ts" />
    </Article>
  );
}
