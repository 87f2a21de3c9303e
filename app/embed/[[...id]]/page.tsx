import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Embed } from "@/components/embed/embed";
import { type Embeddable, readEmbeddable } from "@/lib/course/build/embeddable";
import { readCourse } from "@/lib/course/build/generated";
import "../embed.css";

interface Props {
  params: Promise<{ id?: string[] }>;
}

export const dynamicParams = false;

export function generateStaticParams(): { id: string[] }[] {
  return [{ id: [] }, ...readEmbeddable().map(({ example }) => ({ id: example.id.split("/") }))];
}

async function chosenBy({ params }: Props): Promise<Embeddable | undefined> {
  const id = (await params).id?.map(decodeURIComponent).join("/");
  return id ? readEmbeddable(id).find(({ example }) => example.id === id) : undefined;
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await chosenBy(props))?.title ?? "Example", robots: { index: false } };
}

export default async function EmbedPage(props: Props): Promise<ReactNode> {
  return (
    <>
      <base target="_blank" />
      <Embed siteTitle={readCourse().title} chosen={await chosenBy(props)} />
    </>
  );
}
