import type { Metadata } from "next";
import type { ReactNode } from "react";

interface Titled {
  title: string;
  description: string;
}

export function metadataOf({ title, description }: Titled): Metadata {
  return { title, description };
}

interface ArticleProps {
  page: Titled;
  /** A line above the title. */
  kicker?: string;
  children: ReactNode;
}

export function Article({ page: { title, description }, kicker, children }: ArticleProps): ReactNode {
  return (
    <article className="prose">
      <header>
        {kicker && <p className="kicker">{kicker}</p>}
        <h1>{title}</h1>
        <p className="lead">{description}</p>
      </header>
      {children}
    </article>
  );
}
