import { withArticle } from "../../../report/article";
import { entriesToRead, type Reading } from "../../../sandbox/watch/reading";
import { findProperty, functionName, ownValue } from "./reflect";

// Built-ins keep their state out of reach of fields. Each is read through its own methods, as they were at the start.

const { apply, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const globalNames = new Set(Object.getOwnPropertyNames(globalThis));
/** Not every browser has Temporal. */
const temporalTypes = Object.values(Object.getOwnPropertyDescriptors(globalThis.Temporal ?? {}))
  .map(({ value }): unknown => value)
  .filter((type) => typeof type === "function");

/** Calls one of the built-in's own methods or getters on the object. */
type Ask = (name: string, ...args: unknown[]) => never;
type ReadBuiltIn = (ask: Ask, object: object, most: number) => Partial<Reading>;

export interface BuiltIn {
  /** Node keeps the insides of a web class under symbols, where a browser shows nothing. */
  hidesSymbols: boolean;
  read(object: object, most: number): Partial<Reading>;
}

function list(size: number, most: number, at: (index: number) => unknown): Partial<Reading> {
  const values: unknown[] = [];
  for (let index = 0; index < entriesToRead(size, most); index++) values.push(at(index));
  return { kind: "list", entries: { size, values } };
}

export const readArray = (array: unknown[], most: number): Partial<Reading> =>
  list(array.length, most, (index) => getOwnPropertyDescriptor(array, index)?.value);

const bytes = (view: Uint8Array, most: number): Partial<Reading> => list(view.length, most, (index) => view[index]);

function pairs(kind: "map" | "set", size: number, most: number, all: Iterable<[unknown, unknown]>): Partial<Reading> {
  const [keys, values]: [unknown[], unknown[]] = [[], []];
  for (const [key, value] of all) {
    if (keys.length === entriesToRead(size, most)) break;
    keys.push(key);
    values.push(value);
  }
  return { kind, entries: { size, values, keys: kind === "map" ? keys : undefined } };
}

const webPairs: ReadBuiltIn = (ask, _, most) => {
  const all: [unknown, unknown][] = [...(ask("entries") as Iterable<[unknown, unknown]>)];
  return pairs("map", all.length, most, all);
};
const text =
  (show: (ask: Ask) => string): ReadBuiltIn =>
  (ask) => ({ kind: "text", text: show(ask) });
const getters =
  (...names: string[]): ReadBuiltIn =>
  (ask) => ({ fields: new Map(names.map((name) => [name, ask(name)])) });
const boxed = text((ask) => String(ask("valueOf")));
const flags = { g: "global", i: "ignoreCase", m: "multiline", s: "dotAll", u: "unicode", y: "sticky" };

const error: ReadBuiltIn = (_, object) => {
  const [name, message] = ["name", "message"].map((key): unknown => findProperty(object, key)?.value);
  return { text: `${typeof name === "string" ? name : "Error"}: ${typeof message === "string" ? message : "…"}` };
};

const readers: Record<string, ReadBuiltIn> = {
  Object: () => ({}),
  Function: () => ({}),
  Array: () => ({}),
  Iterator: () => ({}),
  TextEncoder: () => ({}),
  Error: error,
  Promise: () => ({ kind: "promise", text: "Promise" }),
  Map: (ask, _, most) => pairs("map", ask("size"), most, ask("entries")),
  Set: (ask, _, most) => pairs("set", ask("size"), most, ask("entries")),
  Date: text((ask) => (Number.isNaN(ask("getTime")) ? "Invalid Date" : ask("toISOString"))),
  Temporal: text((ask) => ask("toString")),
  RegExp: text(
    (ask) =>
      `/${ask("source")}/${Object.entries(flags).reduce((all, [flag, name]) => all + (ask(name) ? flag : ""), "")}`,
  ),
  Number: boxed,
  String: boxed,
  Boolean: boxed,
  Uint8Array: (ask, object, most) => list(ask("length"), most, (index) => (object as Uint8Array)[index]),
  ArrayBuffer: (ask, object, most) => bytes(new Uint8Array(object as ArrayBuffer, 0, ask("byteLength")), most),
  DataView: (ask, _, most) => bytes(new Uint8Array(ask("buffer"), ask("byteOffset"), ask("byteLength")), most),
  URL: text((ask) => ask("href")),
  URLSearchParams: webPairs,
  Headers: webPairs,
  FormData: webPairs,
  Blob: getters("size", "type"),
  AbortController: getters("signal"),
  AbortSignal: getters("aborted"),
  Request: getters("method", "url", "headers", "bodyUsed"),
  Response: getters("status", "headers", "bodyUsed"),
  DOMException: (ask) => ({ text: `${ask("name")}: ${ask("message")}` }),
};
const withOwnSymbols = [readers.Object, readers.Function, readers.Array, readers.Map, readers.Set, error];

const known = new WeakMap<object, BuiltIn | undefined>();

/** How to read the instances of a prototype, if it is that of a global class or one of Temporal's. */
export function builtInFor(prototype: object): BuiltIn | undefined {
  if (!known.has(prototype)) known.set(prototype, identify(prototype));
  return known.get(prototype);
}

function identify(prototype: object): BuiltIn | undefined {
  const type = ownValue(prototype, "constructor");
  const isTemporal = temporalTypes.some((each) => each === type);
  const name = isTemporal ? "Temporal" : functionName(type);
  if (!isTemporal && (!globalNames.has(name) || Reflect.get(globalThis, name) !== type)) return;
  if (ownValue(type as object, "prototype") !== prototype) return;
  const family = /.Array$/.test(name) ? "Uint8Array" : name.endsWith("Error") ? "Error" : name;
  const read = readers[family] ?? (() => ({ hidden: `inside ${withArticle(name)}` }));
  const holder = family === "Uint8Array" ? getPrototypeOf(prototype)! : prototype;
  const originals = new Map(ownKeys(holder).map((key) => [key, getOwnPropertyDescriptor(holder, key)!]));

  return {
    hidesSymbols: !withOwnSymbols.includes(read),
    read(object, most) {
      const ask: Ask = (key, ...args) =>
        apply(originals.get(key)!.get ?? originals.get(key)!.value, object, args) as never;
      try {
        return read(ask, object, most);
      } catch {
        // It has the prototype without being one, as a careless clone does.
        return {};
      }
    },
  };
}

// Before the program can replace a method. Node loads some classes on first use, and those are left until then.
for (const type of [...Object.keys(readers).map((name) => ownValue(globalThis, name)), ...temporalTypes])
  if (typeof type === "function") builtInFor(type.prototype);
