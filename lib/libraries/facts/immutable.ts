import type * as Immutable from "immutable";
import type { Describe, Library } from "../types";

export default {
  title: "Immutable.js",
  packages: ["immutable"],
  entries: ["immutable"],
  types: [
    {
      label: "Lists, maps, sets and records",
      names: ["Collection", "Record"],
      steps: "copy",
      notSteps: ["asImmutable", "cacheResult"],
      drafts: ["withMutations", "asMutable"],
      callsBack: true,
    },
  ],
} satisfies Library;

const mostEntries = 50;
const kinds = ["OrderedMap", "OrderedSet", "List", "Map", "Set", "Stack"] as const;
/** Where the entries are kept. Going through them calls nothing of theirs. */
const stores = ["_root", "_tail", "_head"];

export const describe: Describe<typeof Immutable> = (value, look, library) => {
  if (look.is(value, library.Seq)) return { name: "Seq", fields: { entries: "… worked out only when they are read" } };
  const draft = look.field(value, "__ownerID") !== undefined && "steps change it in place";
  if (look.is(value, library.Record)) {
    const name = look.field<string>(value, "_name") ?? look.classes(value)[0]!;
    const values = look.field<Immutable.List<unknown>>(value, "_values")!;
    if (!look.isLibraryOnly(values, stores)) return { name };
    const fields = look.field<string[]>(value, "_keys")!.map((key, index) => {
      const held = values.get(index);
      return [key, look.preview(held === undefined ? look.field(value, "_defaultValues", key) : held)];
    });
    return { name, fields: { ...Object.fromEntries(fields), ...(draft && { draft }) } };
  }
  const name = kinds.find((kind) => look.is(value, library[kind]));
  if (!name || !look.isLibraryOnly(value, stores)) return name && { name };
  const texts: string[] = [];
  (value as Immutable.Collection<unknown, unknown>).forEach(
    (held, key) =>
      texts.push((name.endsWith("Map") ? `${look.preview(key)}: ` : "") + look.preview(held)) < mostEntries,
  );
  const rest = look.field<number>(value, "size")! - texts.length;
  const shown = [...texts, ...(rest > 0 ? [`… ${rest} more`] : [])].join(", ");
  return { name, fields: { entries: name === "List" || name === "Stack" ? `[${shown}]` : `{${shown}}`, draft } };
};
