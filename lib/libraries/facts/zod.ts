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
  const definition = definitionOf(value, look);
  if (!definition) return;
  const name = look.classes(value)[0]!.replace("$", "");
  const schema = schemaText(value, look, 3);
  if (!schema) return { name, fields: { check: checkText(value, look) } };
  const registry = look.field(globalThis, "__zod_globalRegistry", "_map");
  const meta = look.field(definition, "description") ?? (registry && WeakMap.prototype.get.call(registry, value));
  return { name, fields: { schema, meta: meta !== undefined && look.preview(meta) } };
};

function definitionOf(value: unknown, look: Looking): unknown {
  return look.field(value, "_def", "typeName") ? look.field(value, "_def") : look.field(value, "_zod", "def");
}

/** Reading a shape would run its getters, which are the reader's. Version 3 keeps it behind a function. */
function shapeOf(definition: unknown, look: Looking): unknown {
  const { get, value } = Object.getOwnPropertyDescriptor(definition, "shape") ?? {};
  if (typeof value === "function") return look.isLibraryOnly(value) ? value() : undefined;
  return value ?? look.field(get, "raw");
}

function schemaText(schema: unknown, look: Looking, depth: number): string | undefined {
  const definition = definitionOf(schema, look);
  const read = (key: string): unknown => look.field(definition, key);
  const oldName = look.field<string>(definition, "typeName")?.replace(/^Zod(.)/, (_, first) => first.toLowerCase());
  const type = oldName ?? read("type");
  if (typeof type !== "string") return;
  if (depth < 0) return "…";
  const inner = (value: unknown, below = 1): string => schemaText(value, look, depth - below) ?? "…";
  const valuesIn = (...keys: string[]): unknown[] =>
    keys.flatMap((key) => look.fields(read(key)).map(([, one]) => one));
  const parts = [
    ...["element", "left", "right", "keyType", "valueType", "type"].map(read),
    ...valuesIn("options", "items"),
  ];
  const args = [
    ...parts.filter((part) => typeof part === "object").map((part) => inner(part)),
    ...valuesIn("entries", "values").map(look.preview),
  ];
  const fields = look.fields(shapeOf(definition, look)).map(([key, field]) => `${key}: ${inner(field)}`);
  const wrapped = read("innerType") ?? read("schema");

  let text = fields.length > 0 ? `${type} { ${fields.join(", ")} }` : call(type, args);
  if (wrapped) text = `${inner(wrapped, 0)} · ${look.field(read("effect"), "type") ?? type}`;
  if (read("in")) text = `${inner(read("in"), 0)} → ${inner(read("out"), 0)}`;
  const otherKeys = read("unknownKeys") ?? (read("catchall") && inner(read("catchall")));
  const more = [
    read("check") && checkText(schema, look),
    otherKeys && otherKeys !== "strip" && `other keys: ${otherKeys}`,
  ];
  return [text, ...more, ...valuesIn("checks").map((check) => checkText(check, look))].filter(Boolean).join(" · ");
}

/** The methods that add the checks of these names. */
const methods: Record<string, string> = {
  min_length: "min",
  max_length: "max",
  length_equals: "length",
  safeint: "int",
  custom: "refine",
};
const signs: Record<string, string> = { greater_than: ">", less_than: "<" };

function checkText(check: unknown, look: Looking): string {
  const read = (key: string): unknown => look.field(definitionOf(check, look) ?? check, key);
  const kind = String(read("format") ?? read("check") ?? read("kind"));
  if (signs[kind]) return `${signs[kind]}${read("inclusive") ? "=" : ""} ${look.preview(read("value"))}`;
  // trim(), toLowerCase() and the like differ only in their code.
  const change = kind === "overwrite" && look.isLibraryOnly(read("tx")) && /\.(\w+)\(/.exec(String(read("tx")))?.[1];
  const keys =
    kind === "regex"
      ? ["pattern", "regex"]
      : ["minimum", "maximum", "length", "size", "value", "prefix", "suffix", "includes"];
  return call(
    change || (methods[kind] ?? kind),
    keys
      .map(read)
      .filter((one) => one !== undefined)
      .map(look.preview),
  );
}
