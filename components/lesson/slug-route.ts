import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { readCourse, readPage } from "@/lib/course/build/generated";
import type { Page, PageKind } from "@/lib/course/page";
import type { Course, PageSummary } from "@/lib/course/types";
import { metadataOf } from "./article";

export interface SlugProps {
  params: Promise<{ slug: string }>;
}

interface SlugRoute {
  generateStaticParams(): { slug: string }[];
  generateMetadata(props: SlugProps): Promise<Metadata>;
  pageFor(props: SlugProps): Promise<Page>;
}

/** What each `[slug]` route needs in order to serve one kind of page. */
export function slugRoute(kind: PageKind, list: (course: Course) => PageSummary[]): SlugRoute {
  const slugs = (): string[] => list(readCourse()).map(({ slug }) => slug);

  async function pageFor({ params }: SlugProps): Promise<Page> {
    const { slug } = await params;
    return slugs().includes(slug) ? readPage(kind, slug) : notFound();
  }

  return {
    pageFor,
    // A static export refuses a route with no pages, and a team may have removed all of a kind.
    generateStaticParams: () => (slugs().length > 0 ? slugs() : ["none"]).map((slug) => ({ slug })),
    generateMetadata: async (props) => metadataOf(await pageFor(props)),
  };
}
