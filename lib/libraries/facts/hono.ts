import type { Describe, Library } from "../types";

const subpaths = `tiny quick client testing factory validator http-exception request types router route cookie html css
  accepts adapter streaming combine dev proxy basic-auth bearer-auth body-limit cors csrf etag jwt jwk language logger
  method-override powered-by pretty-json request-id secure-headers timeout timing trailing-slash utils/http-status
  router/reg-exp-router router/smart-router router/trie-router router/pattern-router router/linear-router`;

export default {
  title: "Hono",
  packages: ["hono"],
  entries: ["hono", ...subpaths.split(/\s+/).map((subpath) => `hono/${subpath}`)],
  types: [{ label: "Apps", names: ["Hono"], steps: "mutate", except: ["basePath"], growsType: true }],
} satisfies Library;

export const describe: Describe = (value, look) => {
  const base = look.field(value, "_basePath");
  if (typeof base !== "string") return;
  const routes = look
    .fields(look.field(value, "routes"))
    .map(([, route]) => `${look.field(route, "method")} ${look.field(route, "path")}`);
  // A route has an entry for each of its handlers.
  const listed = [...new Set(routes)].join(", ") || "no routes";
  return { text: base === "/" ? listed : `${listed} · base path ${base}` };
};
