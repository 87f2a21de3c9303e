import type { Describe, Library, Looking } from "../types";
import { call } from "../wording";

export default {
  title: "Yup",
  packages: ["yup"],
  entries: ["yup"],
  types: [{ label: "Schemas", names: ["Schema"], steps: "copy", except: ["withMutation"], drafts: ["withMutation"] }],
} satisfies Library;

// Yup's own describe() resolves conditions and defaults, which are the reader's callbacks.
export const describe: Describe = (value, look) => {
  const schema = schemaText(value, look, 3);
  return schema ? { name: look.classes(value)[0]!, fields: { schema } } : undefined;
};

function schemaText(schema: unknown, look: Looking, depth: number): string | undefined {
  const read = (...path: string[]): unknown => look.field(schema, ...path);
  if (!read("__isYupSchema__") || !read("spec")) return;
  const type = String(read("type"));
  if (depth < 0) return "…";
  const inner = (value: unknown): string => schemaText(value, look, depth - 1) ?? "…";
  const fields = look.fields(read("fields")).map(([name, field]) => `${name}: ${inner(field)}`);
  const tests = look.fields(read("tests")).map(([, test]) => {
    const parameters = look
      .fields(look.field(test, "OPTIONS", "params"))
      .map(([key, one]) => (/^(more|less)$/.test(key) ? `${key} than ` : "") + look.preview(one));
    return call(look.field<string>(test, "OPTIONS", "name") ?? "test", parameters);
  });
  const listed = (name: string, key: string): string | false => {
    const values = [...Set.prototype.values.call(read(key))];
    return values.length > 0 && call(name, values.map(look.preview));
  };
  const parts = [
    fields.length > 0
      ? `${type} { ${fields.join(", ")} }`
      : call(type, read("innerType") ? [inner(read("innerType"))] : []),
    !read("spec", "optional") && (read("spec", "nullable") ? "defined" : "required"),
    read("spec", "nullable") && "nullable",
    ...["strict", "strip"].filter((key) => read("spec", key)),
    ...["default", "label", "meta"].map(
      (key) => read("spec", key) !== undefined && call(key, [look.preview(read("spec", key))]),
    ),
    ...tests.filter((test) => test !== "required"),
    listed("oneOf", "_whitelist"),
    listed("notOneOf", "_blacklist"),
    ...look.fields(read("conditions")).map(() => "when"),
    // Each type but these comes with a transform of its own.
    ...look
      .fields(read("transforms"))
      .slice(/^(mixed|object|array|tuple)$/.test(type) ? 0 : 1)
      .map(() => "transform"),
  ];
  return parts.filter(Boolean).join(" · ");
}
