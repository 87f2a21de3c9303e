import { isProxy } from "../proxies";

// Ways to look at an object that run none of the program's code: no getter, no trap, no iterator.

const { apply, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const { toString } = Function.prototype;

export function ownValue(object: object, key: PropertyKey): unknown {
  return isProxy(object) ? undefined : getOwnPropertyDescriptor(object, key)?.value;
}

export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder: object | null = object; holder && !isProxy(holder); holder = getPrototypeOf(holder)) {
    const descriptor = getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
}

export function functionName(fn: unknown): string {
  const name = typeof fn === "function" ? ownValue(fn, "name") : undefined;
  return typeof name === "string" ? name : "";
}

export function sourceOf(fn: unknown): string {
  return typeof fn === "function" ? apply(toString, fn, []) : "";
}

/** Listing the keys of an object costs time in proportion to them, so a huge one is listed once and no more. */
const hugeKeyCount = 20_000;
const hugeObjects = new WeakSet<object>();

export function keysOf(object: object): (string | symbol)[] | undefined {
  const keys = hugeObjects.has(object) ? undefined : ownKeys(object);
  if (keys && keys.length <= hugeKeyCount) return keys;
  hugeObjects.add(object);
}

export function keyName(key: string | symbol): string {
  return typeof key === "symbol" ? `[${key.description}]` : key;
}
