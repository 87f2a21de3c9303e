import type * as Postgrest from "@supabase/postgrest-js";
import type { Describe, Library } from "../types";

/** Every other step is a filter or an order. */
const settings = `select limit range single maybeSingle csv geojson explain rollback maxAffected
  abortSignal retry setHeader stripNulls throwOnError returns overrideTypes`;

export default {
  title: "Supabase (PostgREST)",
  packages: ["@supabase/postgrest-js", "@supabase/supabase-js"],
  entries: ["@supabase/postgrest-js"],
  types: [
    {
      label: "Requests",
      names: ["PostgrestBuilder"],
      steps: "mutate",
      runBy: ["await"],
      adds: ["*", ...settings.split(/\s+/).map((step) => `!${step}`)],
    },
  ],
} satisfies Library;

export const describe: Describe<typeof Postgrest> = (value, look, { PostgrestBuilder, PostgrestQueryBuilder }) => {
  if (!look.is(value, PostgrestBuilder) && !look.is(value, PostgrestQueryBuilder)) return;
  const url = new URL(Reflect.get(URL.prototype, "href", look.field(value, "url")));
  const query = [...url.searchParams].map(([key, text]) => `${key}=${text}`).join("&");
  const headers = [...Headers.prototype.entries.call(look.field(value, "headers"))];
  const body = look.field(value, "body");
  const switches = {
    throwOnError: "shouldThrowOnError",
    maybeSingle: "isMaybeSingle",
    stripNulls: "shouldStripNulls",
    abortSignal: "signal",
  };
  const options = Object.entries(switches).flatMap(([name, key]) => (look.field(value, key) ? name : []));
  if (look.field(value, "retryEnabled") === false) options.push("no retry");
  const fields = {
    url: `${look.field(value, "method") ?? ""} ${url.origin}${url.pathname}${query && `?${query}`}`.trim(),
    body: body !== undefined && look.preview(body),
    headers: headers.map((header) => header.join(": ")).join("; "),
    options: options.join(", "),
  };
  return { name: look.classes(value)[0]!, fields };
};
