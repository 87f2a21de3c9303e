import type * as Postgrest from "@supabase/postgrest-js";
import type { Describe, Library } from "../types";

export default {
  title: "PostgREST (Supabase)",
  packages: ["@supabase/postgrest-js"],
  entries: ["@supabase/postgrest-js"],
  types: [{ label: "Requests", names: ["PostgrestBuilder"], steps: "mutate", runBy: ["await"] }],
} satisfies Library;

export const describe: Describe<typeof Postgrest> = (value, look, { PostgrestBuilder, PostgrestQueryBuilder }) => {
  if (!look.is(value, PostgrestBuilder) && !look.is(value, PostgrestQueryBuilder)) return;
  const url = new URL(Reflect.get(URL.prototype, "href", look.field(value, "url")));
  const query = [...url.searchParams].map(([key, text]) => `${key}=${text}`).join("&");
  const body = look.field(value, "body");
  const headers = ["Accept", "Prefer"].map((name) => {
    const text = Headers.prototype.get.call(look.field(value, "headers"), name);
    return text && `· ${name}: ${text}`;
  });
  const parts = [
    look.field<string>(value, "method"),
    url.origin + url.pathname + (query && `?${query}`),
    body !== undefined && look.preview(body),
    ...headers,
  ];
  return { text: parts.filter(Boolean).join(" ") };
};
