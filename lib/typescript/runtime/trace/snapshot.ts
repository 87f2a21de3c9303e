import { isProxy } from "../proxies";
import type { Change, FieldState, Share } from "../../../report/trace";
import { builtInText, containerText, entryTexts, preview } from "./preview";
import { fieldsOf, functionName, isObject, isPlain, readContainer } from "./reflect";

const mostEntries = 50;
const mostFields = 80;
const deepestField = 3;
/** An object with more functions than this keeps its methods as fields, and they are not its state. */
const mostFunctionFields = 4;

interface Field extends FieldState {
  /** Every entry of a container that was small enough to read in full. */
  entries?: string[];
  /** A function or a promise, whose text does not tell one from another. */
  identity?: object;
}

export interface Snapshot {
  fields: Field[];
  /** The objects that it holds. A container that can still be changed comes with the place where it was found. */
  holds: Map<object, Share | undefined>;
  partial: boolean;
}

/** Reads a bounded amount of an object's state. Nested plain objects become dotted paths. */
export function takeSnapshot(object: object): Snapshot {
  const snapshot: Snapshot = { fields: [], holds: new Map(), partial: false };

  function hold(value: object, path: string, shape: string, kind: string | undefined): void {
    const isLocked = (kind === "array" || kind === "object") && Object.isFrozen(value);
    if (!snapshot.holds.get(value)) snapshot.holds.set(value, kind && !isLocked ? { path, shape, kind } : undefined);
  }

  function readValue(value: unknown, path: string, depth: number): void {
    if (snapshot.fields.length >= mostFields) return void (snapshot.partial = true);
    if (!isObject(value)) return void snapshot.fields.push({ path, text: preview(value) });
    if (value === object && depth > 0) return void snapshot.fields.push({ path, text: "(itself)" });

    const container = readContainer(value, mostEntries);
    const opens = !container && isPlain(value) && depth < deepestField && !snapshot.holds.has(value);
    if (depth > 0) hold(value, path, path, container?.kind ?? (isPlain(value) ? "object" : undefined));
    if (container) {
      const entries = entryTexts(container, 1);
      const isWhole = container.size <= mostEntries;
      snapshot.partial ||= !isWhole;
      snapshot.fields.push({ path, text: containerText(container, entries), entries: isWhole ? entries : undefined });
      for (const [key, entry] of container.entries) {
        const kind = depth > 0 && isObject(entry) ? readContainer(entry, 0)?.kind : undefined;
        if (isObject(entry)) hold(entry, `${path}[${preview(key, 0)}]`, `${path}[]`, kind);
      }
    } else if (!opens || !readFields(value, `${path}.`, depth)) {
      const text = preview(value, 1);
      snapshot.fields.push({
        path,
        text,
        identity: typeof value === "function" || text === "Promise" ? value : undefined,
      });
    }
  }

  function readFields(holder: object, prefix: string, depth: number): boolean {
    const { fields, complete } = fieldsOf(holder, 2 * mostFields);
    snapshot.partial ||= !complete;
    const state = fields.filter(([, value]) => typeof value !== "function");
    const isMethod = ([name, value]: [string, unknown]): boolean => functionName(value).replace(/^bound /, "") === name;
    const shown =
      fields.length - state.length > mostFunctionFields ? state : fields.filter((field) => !isMethod(field));
    for (const [name, value] of shown) readValue(value, prefix + name.slice(0, 60), depth + 1);
    return shown.length > 0;
  }

  const builtIn = builtInText(object);
  if (builtIn !== undefined) snapshot.fields.push({ path: "value", text: builtIn });
  else if (readContainer(object, 0)) readValue(object, "entries", 0);
  else if (!isProxy(object)) readFields(object, "", 0);
  return snapshot;
}

export function sharedContainers(a: Snapshot, b: Snapshot): Share[] {
  return [...b.holds].flatMap(([held, share]) => (share && a.holds.has(held) ? [share] : []));
}

export function diffSnapshots(before: Snapshot, after: Snapshot): Change[] {
  const old = new Map(before.fields.map((field) => [field.path, field]));
  const changes = after.fields.flatMap((field) => {
    const previous = old.get(field.path);
    old.delete(field.path);
    return diffField(previous, field) ?? [];
  });
  // An empty object that gained a key is now listed by that key; it has not gone.
  const isGone = ({ path }: Field): boolean => !after.fields.some((field) => field.path.startsWith(`${path}.`));
  return [...changes, ...[...old.values()].filter(isGone).map(({ path, text }) => ({ path, before: text }))];
}

function diffField(before: Field | undefined, after: Field): Change | undefined {
  const { path } = after;
  if (before?.entries && after.entries) {
    const added = without(after.entries, before.entries);
    const removed = without(before.entries, after.entries);
    const replacesAll = removed.length === before.entries.length && removed.length > 0;
    const count = added.length + removed.length;
    if (count > 0 && count <= 6 && !replacesAll) return { path, added, removed };
    if (before.entries.join() === after.entries.join()) return;
  } else if (before?.text === after.text) {
    return before.identity === after.identity ? undefined : { path, before: before.text, after: `a new ${after.text}` };
  }
  return { path, before: before?.text, after: after.text };
}

/** The entries left when each of `others` cancels one equal entry. */
function without(entries: readonly string[], others: readonly string[]): string[] {
  const rest = [...entries];
  for (const other of others) if (rest.includes(other)) rest.splice(rest.indexOf(other), 1);
  return rest;
}
