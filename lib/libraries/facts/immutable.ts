import type * as Immutable from "immutable";
import type { Describe, Library } from "../types";

export default {
  title: "Immutable.js",
  packages: ["immutable"],
  entries: ["immutable"],
  types: [
    {
      label: "Collections and records",
      names: ["Collection", "Record"],
      steps: "copy",
      notSteps: ["asImmutable"],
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
  if (look.is(value, library.Seq)) return { name: "Seq", text: "lazy: its entries are worked out when they are read" };
  if (look.is(value, library.Record)) {
    const values = look.field<Immutable.List<unknown>>(value, "_values");
    if (!values || !look.isLibraryOnly(values, stores)) return;
    const texts = look
      .field<string[]>(value, "_keys")!
      .map((key, index) => [key, values.get(index) ?? look.field(value, "_defaultValues", key)] as const)
      .map(([key, held], index) => `${key}: ${look.preview(values.get(index) === null ? null : held)}`);
    return { text: `{${texts.join(", ")}}` };
  }
  const kind = kinds.find((name) => look.is(value, library[name]));
  if (!kind || !look.isLibraryOnly(value, stores)) return;
  const texts: string[] = [];
  (value as Immutable.Collection<unknown, unknown>).forEach(
    (held, key) => texts.push((kind.endsWith("Map") ? `${look.preview(key)}: ` : "") + look.preview(held)) < mostEntries,
  );
  const rest = look.field<number>(value, "size")! - texts.length;
  const shown = [...texts, ...(rest > 0 ? [`… ${rest} more`] : [])].join(", ");
  return { name: kind, text: kind === "List" || kind === "Stack" ? `[${shown}]` : `{${shown}}` };
};
