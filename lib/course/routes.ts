import type { PageKind } from "./page";

export function routeOf(kind: PageKind, slug: string): string {
  if (kind === "page") return slug === "home" ? "/" : `/${slug}/`;
  return `/${kind}s/${slug}/`;
}

/** Routes that the site has whatever its content. */
export const fixedRoutes = ["/", "/lessons/", "/playground/", "/progress/", "/recipes/"];

export const noticesFile = "third-party-notices.txt";
