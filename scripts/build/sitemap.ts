import { readAllPages } from "../../lib/course/build/all-pages";
import { fixedRoutes } from "../../lib/course/routes";

/** The pages of a site that is published at this address. Embeds are left out, since they repeat the lessons. */
export function sitemap(url: string): string {
  const pages = readAllPages();
  const hasRecipes = pages.some(({ kind }) => kind === "recipe");
  const fixed = fixedRoutes.filter((route) => hasRecipes || route !== "/recipes/");
  const entries = [...new Set([...fixed, ...pages.map(({ route }) => route)])].map(
    (route) => `  <url><loc>${(url + route.slice(1)).replaceAll("&", "&amp;")}</loc></url>\n`,
  );
  const start = '<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
  return `${start}\n${entries.join("")}</urlset>\n`;
}
