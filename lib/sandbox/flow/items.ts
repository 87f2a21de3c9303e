import type { Collection, Item } from "../../report/flow/events";
import { listedFields, liveSource, preview } from "../watch/preview";
import { budget, isData, isObject, type Reader, type Reading } from "../watch/reading";

const mostFields = 16;
const mostMembers = 200;
/** How many entries get an id in one run, as a multiple of what may be read from one object. */
const objectsInRun = 20;

export interface Entries {
  kind: Collection["kind"];
  field?: string;
  size: number;
  values: unknown[];
  keys?: unknown[];
}

export interface Items {
  item(value: unknown): Item;
  /** The entries of a list, a set or a map, or the fields of a plain object. */
  entriesOf(value: unknown): Entries | undefined;
  /** The same, or else the entries of an object's only collection, as a pipeline of the reader's own holds them. */
  entriesIn(value: unknown): Entries | undefined;
  collection(entries: Entries, mostInDetail: number): Collection;
}

/** Turns values into items, whose ids let the page follow them from one step to the next. */
export function createItems(reader: Reader): Items {
  const live = liveSource(reader);
  const objectIds = new WeakMap<object, number>();
  const primitiveIds = new Map<unknown, number>();
  const mostEntries = reader.budget?.object ?? budget.object;
  let entriesLeft = objectsInRun * mostEntries;
  let objects = 0;

  function idOf(value: unknown): number {
    if (!isObject(value)) {
      if (!primitiveIds.has(value)) primitiveIds.set(value, -primitiveIds.size - 1);
      return primitiveIds.get(value)!;
    }
    if (!objectIds.has(value)) objectIds.set(value, ++objects);
    return objectIds.get(value)!;
  }

  function item(value: unknown): Item {
    const reading = isObject(value) ? reader.read(value, mostMembers) : undefined;
    const source = { ...live, read: (part: unknown) => (part === value ? reading : live.read(part)) };
    const found: Item = { id: idOf(value), text: preview(source, value) };
    if (reading?.entries && !reading.entries.keys)
      found.members = { size: reading.entries.size, ids: reading.entries.values.map(idOf) };
    const fields = reading && fieldsOf(reading);
    if (fields?.length && fields.length <= mostFields)
      found.fields = fields.map(([path, field]) => ({ path, text: preview(live, field, 1) }));
    return found;
  }

  function entriesOf(value: unknown): Entries | undefined {
    if (!isObject(value)) return;
    const reading = reader.read(value, entriesLeft > 0 ? mostEntries : mostMembers);
    const { kind, entries, isLiteral, methods } = reading;
    entriesLeft -= entries?.values.length ?? 0;
    if (entries && (kind === "list" || kind === "set" || kind === "map")) return { kind, ...entries };
    const fields = isLiteral && !methods?.size ? fieldsOf(reading) : undefined;
    if (!fields) return;
    const [keys, values] = [fields.map(([key]) => key), fields.map(([, field]) => field)];
    return { kind: "record", size: fields.length, keys, values };
  }

  function entriesIn(value: unknown): Entries | undefined {
    const reading = isObject(value) ? reader.read(value, mostFields) : undefined;
    if (reading?.kind !== "object" || isData(reading)) return entriesOf(value);
    const held = listedFields(reading).filter(([, field]) => live.read(field)?.entries);
    return held.length === 1 ? { ...entriesOf(held[0]![1])!, field: held[0]![0] } : undefined;
  }

  return {
    item,
    entriesOf,
    entriesIn,
    collection: ({ kind, field, size, values, keys }, mostInDetail) => ({
      kind,
      field,
      size,
      ids: values.map(idOf),
      items: values.slice(0, mostInDetail).map((value, at) => ({ ...item(value), key: keys && item(keys[at]) })),
    }),
  };
}

/** Python writes a record as a dict, so a map whose keys are all strings has fields too. */
function fieldsOf(reading: Reading): [string, unknown][] | undefined {
  const { kind, entries, text, isCut } = reading;
  if (kind === "object" && text === undefined && !isCut) return listedFields(reading);
  const { keys, values, size } = entries ?? {};
  if (keys?.length === size && keys?.every((key) => typeof key === "string"))
    return keys.map((key, at) => [key, values![at]]);
}
