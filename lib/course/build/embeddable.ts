import type { RecordedExample } from "../page";
import { readAllPages } from "./all-pages";
import { readStarters } from "./generated";

/** An example that has a page of its own under /embed/. */
export interface Embeddable {
  example: RecordedExample;
  /** Of the page that it comes from. */
  title: string;
  href: string;
}

/** Every example and starter; or, given an id, only those that come from the same page. Server only. */
export function readEmbeddable(id = ""): Embeddable[] {
  const isWanted = (prefix: string): boolean => !id || id.startsWith(prefix);
  const pages = readAllPages((kind, slug) => isWanted(`${kind}s/${slug}/`));
  return [
    ...pages.flatMap(({ title, route, examples }) =>
      Object.values(examples).map(({ guide, ...example }) => ({
        // A comparison and the suggested changes belong with the lesson's prose.
        example: { ...example, guide: guide && { ...guide, comparison: undefined, suggestions: [] } },
        title,
        href: `${route}#${example.anchor}`,
      })),
    ),
    ...(isWanted("starters/") ? readStarters() : []).map(({ slug, title, example }) => ({
      example,
      title,
      href: `/playground/#starter/${slug}`,
    })),
  ];
}
