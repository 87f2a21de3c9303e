import type { Describe, Library } from "../types";

const subpaths = `tiny quick client testing factory validator http-exception request types router route cookie html css
  accepts adapter streaming combine dev proxy basic-auth bearer-auth body-limit cors csrf etag jwt jwk language logger
  method-override powered-by pretty-json request-id secure-headers timeout timing trailing-slash utils/http-status
  router/reg-exp-router router/smart-router router/trie-router router/pattern-router router/linear-router`;

export default {
  title: "Hono",
  packages: ["hono"],
  entries: ["hono", ...subpaths.split(/\s+/).map((subpath) => `hono/${subpath}`)],
  revealPrivates: true,
  types: [
    {
      label: "Apps",
      names: ["Hono"],
      steps: "mutate",
      except: ["basePath"],
      // Every step that adds a route, so that a new HTTP method is covered. Only Hono 4 has `mount`.
      growsType: ["*", "!use", "!mount", "!onError", "!notFound", "!basePath"],
    },
  ],
} satisfies Library;

export const describe: Describe = (value, look) => {
  // A request's context fills caches as it is read.
  if (look.field(value, "#matchResult")) return { name: look.classes(value)[0]! };
  if (!look.field(value, "#path")) return;
  const base = look.field<string>(value, "_basePath");
  const routes = look
    .fields(look.field(value, "routes"))
    .map(([, route]) => `${look.field(route, "method")} ${look.field(route, "path")}`);
  // A route has an entry for each of its handlers.
  const listed = [...new Set(routes)].map((route) => {
    const handlers = routes.filter((other) => other === route).length;
    return handlers > 1 ? `${route} (${handlers} handlers)` : route;
  });
  const own = Object.entries({ onError: "errorHandler", notFound: "#notFoundHandler" })
    .filter(([, key]) => !look.isLibraryOnly(look.field(value, key)))
    .map(([method]) => method);
  const fields = { routes: listed.join(", ") || "none", basePath: base !== "/" && base, handlers: own.join(", ") };
  return { name: look.classes(value)[0]!, fields };
};
