import type { PageKind } from "./page";

/** The sub-path that the site is hosted under, or "" at the root. Next adds it to links; other addresses need it. */
export const basePath = process.env.NEXT_PUBLIC_BASE_PATH ?? "";

export function routeOf(kind: PageKind, slug: string): string {
  if (kind === "page") return slug === "home" ? "/" : `/${slug}/`;
  return `/${kind}s/${slug}/`;
}

/** Routes that the site has whatever its content. */
export const fixedRoutes = ["/", "/playground/", "/progress/", "/recipes/"];
