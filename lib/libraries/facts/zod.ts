import type { Describe, Library, Looking } from "../types";
import { call } from "../wording";

export default {
  title: "Zod",
  packages: ["zod"],
  entries: [
    "zod",
    ...["v4", "v4/core", "mini", "v4-mini", "v4/mini", "locales", "v4/locales"].map((to) => `zod/${to}`),
  ],
  extras: ["zod/v3", "zod/v4/locales/*"],
  types: [
    {
      label: "Schemas",
      names: ["ZodType", "ZodMiniType"],
      steps: "copy",
      notSteps: ["register", "meta", "apply", "brand", "unwrap", "removeCatch", "removeDefault"],
    },
  ],
} satisfies Library;

export const describe: Describe = (value, look) => {
  const schema = definitionOf(value, look) ? schemaText(value, look, 3) : undefined;
  return schema ? { name: look.classes(value)[0]!, fields: { schema } } : undefined;
};

const definitionOf = (value: unknown, look: Looking): unknown =>
  look.field(value, "_zod", "def") ?? look.field(value, "_def");

function schemaText(schema: unknown, look: Looking, depth: number): string | undefined {
  const definition = definitionOf(schema, look);
  const read = (key: string): unknown => look.field(definition, key);
  const oldName = look.field<string>(definition, "typeName")?.replace(/^Zod(.)/, (_, first) => first.toLowerCase());
  const type = oldName ?? read("type");
  if (typeof type !== "string") return;
  if (depth < 0) return "…";
  const inner = (value: unknown, below = 1): string => schemaText(value, look, depth - below) ?? "…";
  const each = (key: string, show: (value: unknown, name: string) => string): string[] =>
    look.fields(read(key)).map(([name, value]) => show(value, name));

  let text = typeof read("format") === "string" ? `${type} · ${read("format")}` : type;
  if (read("innerType")) text = `${inner(read("innerType"), 0)} · ${type}`;
  else if (read("in")) text = `${inner(read("in"), 0)} → ${inner(read("out"), 0)}`;
  else if (read("element")) text = call(type, [inner(read("element"))]);
  else if (read("options") ?? read("items"))
    text = call(
      type,
      each(read("items") ? "items" : "options", (one) => inner(one)),
    );
  else if (read("entries") ?? read("values"))
    text = call(type, each(read("values") ? "values" : "entries", look.preview));
  else if (read("shape")) text = `${type} { ${each("shape", (field, name) => `${name}: ${inner(field)}`).join(", ")} }`;
  const others = read("catchall") ? [`other keys: ${inner(read("catchall"))}`] : [];
  return [text, ...others, ...each("checks", (check) => checkText(check, look))].join(" · ");
}

function checkText(check: unknown, look: Looking): string {
  const read = (key: string): unknown => look.field(definitionOf(check, look) ?? check, key);
  const kind = String(read("format") ?? read("check") ?? read("kind"));
  const bounds = ["minimum", "maximum", "length", "size", "value", "prefix", "suffix", "includes"].map(read);
  const shown = (kind === "regex" ? [read("pattern") ?? read("regex")] : bounds).filter((one) => one !== undefined);
  const sign = { greater_than: ">", less_than: "<" }[kind];
  if (sign) return `${sign}${read("inclusive") ? "=" : ""} ${look.preview(read("value"))}`;
  return call(kind, shown.map(look.preview));
}
