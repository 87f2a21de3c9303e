import { basePath } from "../../engine/browser/base-path";

const mostHits = 12;

export interface Hit {
  route: string;
  title: string;
  excerpt: { text: string; isMatch: boolean }[];
}

interface Pagefind {
  options(options: object): Promise<void>;
  destroy(): Promise<void>;
  search(
    query: string,
  ): Promise<{ results: { data(): Promise<{ url: string; excerpt: string; meta: { title: string } }> }[] }>;
}

let loading: Promise<Pagefind> | undefined;
let failures = 0;

async function load(): Promise<Pagefind> {
  // A browser remembers that an import failed, so another try needs another address.
  const url = `${basePath}/pagefind/pagefind.js${failures > 0 ? `?try=${failures}` : ""}`;
  const pagefind: Pagefind = await import(/* turbopackIgnore: true */ /* webpackIgnore: true */ url);
  // Results are routes: the site's links add the sub-path themselves.
  await pagefind.options({ basePath: `${basePath}/pagefind/`, baseUrl: "/", excerptLength: 22 });
  return pagefind;
}

export async function searchSite(query: string): Promise<Hit[]> {
  if (!query.trim()) return [];
  const loaded = (loading ??= load());
  try {
    const { results } = await (await loaded).search(query);
    const pages = await Promise.all(results.slice(0, mostHits).map((result) => result.data()));
    return pages.map(({ url, meta, excerpt }) => ({ route: url, title: meta.title, excerpt: readExcerpt(excerpt) }));
  } catch (error) {
    // Several keystrokes can fail together, and only the first starts afresh.
    if (loading === loaded) {
      loaded.then((pagefind) => pagefind.destroy()).catch(() => {});
      loading = undefined;
      failures++;
    }
    throw error;
  }
}

/** Pagefind marks matches in HTML. Only the text is taken from it. */
function readExcerpt(html: string): Hit["excerpt"] {
  const { childNodes } = new DOMParser().parseFromString(html, "text/html").body;
  return [...childNodes].map((node) => ({ text: node.textContent ?? "", isMatch: node.nodeName === "MARK" }));
}
