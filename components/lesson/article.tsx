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
  isSearchable?: boolean;
  children: ReactNode;
}

export function Article({
  page: { title, description },
  kicker,
  isSearchable = true,
  children,
}: ArticleProps): ReactNode {
  return (
    <article className="prose" data-pagefind-body={isSearchable ? "" : undefined}>
      <header>
        {kicker && (
          <p className="kicker" data-pagefind-ignore="">
            {kicker}
          </p>
        )}
        <h1>{title}</h1>
        <p className="lead">{description}</p>
      </header>
      {children}
    </article>
  );
}
