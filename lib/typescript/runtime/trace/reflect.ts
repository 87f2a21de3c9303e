import { isProxy } from "../proxies";

// Ways to look at an object that run none of the program's code: no getter, no trap, no iterator.

export type SeeField = (name: string, value: unknown) => void;
type PrivateReader = (object: object, see: SeeField) => void;

const privateReaders = new WeakMap<object, PrivateReader>();
const setReader = privateReaders.set.bind(privateReaders);
const { getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

/** Listing the keys of an object costs time in proportion to them, so a huge one is listed once and no more. */
const hugeObjects = new WeakSet<object>();
const hugeKeyCount = 10_000;

/** Node keeps the insides of these under symbols, where a browser shows nothing. */
const hostPrototypes: object[] = [EventTarget, Event, AbortController, Blob, TextDecoder].map((type) => type.prototype);

/** Stands for the value of an own getter, which is never run. */
export const unreadGetter = Symbol("getter");

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

function ownValue(object: object, key: PropertyKey): unknown {
  return isProxy(object) ? undefined : getOwnPropertyDescriptor(object, key)?.value;
}

export function prototypesOf(object: object): object[] {
  const prototypes: object[] = [];
  if (isProxy(object)) return prototypes;
  for (let next = getPrototypeOf(object); next && !isProxy(next); next = getPrototypeOf(next)) prototypes.push(next);
  return prototypes;
}

export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder: object | null = object; holder && !isProxy(holder); holder = getPrototypeOf(holder)) {
    const descriptor = getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
}

export function isPlain(object: object): boolean {
  if (isProxy(object) || typeof object === "function") return false;
  const prototype = getPrototypeOf(object);
  return prototype === null || prototype === Object.prototype;
}

export function functionName(fn: unknown): string {
  const name = typeof fn === "function" ? ownValue(fn, "name") : undefined;
  return typeof name === "string" ? name : "";
}

/** The object's class, then the classes that it extends. */
export function classNames(object: object): string[] {
  if (isProxy(object)) return ["Proxy"];
  if (typeof object === "function") return [functionName(object) || "Function"];
  const names = prototypesOf(object).map((prototype) => {
    const tag = ownValue(prototype, Symbol.toStringTag);
    if (prototype === Promise.prototype) return "Promise";
    return functionName(ownValue(prototype, "constructor")) || (typeof tag === "string" ? tag : "");
  });
  return [...names.filter(Boolean), "Object"];
}

export function registerPrivateReader(owner: object, reader: PrivateReader): void {
  const prototype = ownValue(owner, "prototype");
  if (isObject(prototype)) setReader(prototype, reader);
}

/** The first `most` fields, `#private` ones included, and whether those were all. */
export function fieldsOf(object: object, most: number): { fields: [string, unknown][]; complete: boolean } {
  const fields: [string, unknown][] = [];
  if (isProxy(object) || hugeObjects.has(object) || ArrayBuffer.isView(object)) return { fields, complete: false };
  const prototypes = prototypesOf(object).reverse();
  for (const prototype of prototypes) {
    privateReaders.get(prototype)?.(object, (name, value) => fields.push([name, value]));
  }
  const isHostObject = prototypes.some((prototype) => hostPrototypes.includes(prototype));
  const keys = isHostObject ? Object.keys(object) : Reflect.ownKeys(object);
  if (keys.length > hugeKeyCount) {
    hugeObjects.add(object);
    return { fields: [], complete: false };
  }
  for (const key of keys.slice(0, most)) {
    const descriptor = getOwnPropertyDescriptor(object, key);
    if (!descriptor?.enumerable) continue;
    const name = typeof key === "symbol" ? `[${key.description}]` : key;
    fields.push([name, "value" in descriptor ? descriptor.value : unreadGetter]);
  }
  return { fields, complete: keys.length <= most };
}

export interface Container {
  kind: "array" | "Map" | "Set";
  size: number;
  /** The first entries, as key and value. */
  entries: [unknown, unknown][];
}

export function readContainer(object: object, most: number): Container | undefined {
  if (isProxy(object)) return;
  const entries: [unknown, unknown][] = [];
  if (Array.isArray(object)) {
    for (let i = 0; i < Math.min(object.length, most); i++) entries.push([i, ownValue(object, i)]);
    return { kind: "array", size: object.length, entries };
  }
  const prototypes = prototypesOf(object);
  for (const [kind, { prototype }] of [["Map", Map] as const, ["Set", Set] as const]) {
    if (!prototypes.includes(prototype)) continue;
    try {
      const size = Reflect.get(prototype, "size", object);
      for (const entry of Reflect.apply(prototype.entries, object, []) as Iterable<[unknown, unknown]>) {
        if (entries.length === most) break;
        entries.push(entry);
      }
      return { kind, size, entries };
    } catch {
      // It has the prototype without being one, as a careless clone does.
    }
  }
}
