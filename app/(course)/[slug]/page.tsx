import type { ReactNode } from "react";
import { Article } from "@/components/lesson/article";
import { Prose } from "@/components/lesson/prose";
import { type SlugProps, slugRoute } from "@/components/lesson/slug-route";

const route = slugRoute("page", (course) => course.pages);
export const generateStaticParams = route.generateStaticParams;
export const generateMetadata = route.generateMetadata;

export default async function Reference(props: SlugProps): Promise<ReactNode> {
  const page = await route.pageFor(props);
  return (
    <Article page={page} kicker="Reference">
      <Prose page={page} />
    </Article>
  );
}
