import { fixedRoutes } from "../routes";
import { ContentError } from "./failure";
import type { Outline } from "./outline";
import type { RecordedPage } from "./record-page";

export function findBrokenHrefs({ sources }: Outline, pages: readonly RecordedPage[]): ContentError[] {
  const routes = new Set([...fixedRoutes, ...sources.map(({ route }) => route)]);
  const anchors = new Map(pages.map((recorded) => [recorded.page.route, anchorsOf(recorded)]));

  function problemWith(href: string, from: string): string | undefined {
    if (/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(href)) return;
    if (!/^[/#]/.test(href)) return "Write it from the root of the site, as /lessons/<slug>/.";
    const { pathname, hash } = new URL(href, `http://site${from}`);
    if (!routes.has(pathname))
      return routes.has(`${pathname}/`) ? "It needs a slash at the end." : "There is no such page.";
    const known = anchors.get(pathname)?.map((id) => `#${encodeURIComponent(id)}`);
    if (hash && known && !known.includes(hash)) return "That page has no such heading.";
  }

  return pages.flatMap(({ page, prose }) =>
    prose.flatMap(({ file, hrefs }) =>
      hrefs.flatMap(({ href, line }) => {
        const problem = problemWith(href, page.route);
        return problem ? [new ContentError(file, line, `The link to ${href} is broken. ${problem}`)] : [];
      }),
    ),
  );
}

function anchorsOf({ page, prose }: RecordedPage): string[] {
  const examples = [...Object.values(page.examples), ...(page.exercise ? [page.exercise.starter] : [])];
  return [
    ...prose.flatMap(({ headingIds }) => headingIds),
    ...examples.map(({ anchor }) => anchor),
    ...(page.pythonBody ? ["in-python"] : []),
  ];
}
