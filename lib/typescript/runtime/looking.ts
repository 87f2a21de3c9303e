import { Proxy as InspectableProxy } from "node-inspect-extracted";
import type { Looking } from "../../libraries/types";
import { isProxy } from "./proxies";

export type PrivateReader = (object: object, see: (name: string, value: unknown) => void) => void;

const { getOwnPropertyDescriptor, getPrototypeOf, ownKeys, apply } = Reflect;
const sourceOf = Function.prototype.toString;
const { getProxyDetails } = InspectableProxy as unknown as { getProxyDetails(proxy: object): [object, object] };
const builtIns = [Object, Array, Function, Map, Set, WeakMap, Date, RegExp, Promise, Uint8Array];
const trusted = new Set<unknown>(builtIns.flatMap((type) => [type, type.prototype]));
/** Past this many objects, a value is taken to hold the reader's code. */
const mostVisited = 5_000;

const isObject = (value: unknown): value is object => Object(value) === value;

/** What describers look with. `scripts` are the packages' own code, and `privateReaders` are by prototype. */
export function createLooking(
  scripts: readonly string[],
  privateReaders: WeakMap<object, PrivateReader>,
  preview: (value: unknown) => string,
): Looking {
  const verdicts = new WeakMap<object, boolean>();

  function lineOf(value: unknown): object[] {
    const line: object[] = [];
    for (let next = value; isObject(next) && !isProxy(next); next = getPrototypeOf(next)) line.push(next);
    return line;
  }

  function privateFields(value: unknown): [string, unknown][] {
    const found: [string, unknown][] = [];
    for (const holder of lineOf(value).slice(1))
      privateReaders.get(holder)?.(value as object, (name, held) => found.push([name, held]));
    return found;
  }

  function read(value: unknown, key: PropertyKey): unknown {
    if (typeof key === "string" && key.startsWith("#")) return privateFields(value).find(([name]) => name === key)?.[1];
    for (const holder of lineOf(value)) {
      const descriptor = getOwnPropertyDescriptor(holder, key);
      if (descriptor) return descriptor.value;
    }
  }

  function isLibraryCode(fn: object): boolean {
    if (!verdicts.has(fn)) {
      const source: string = apply(sourceOf, fn, []);
      // A bound function hides its source as a built-in does, but has no name in it.
      const isBuiltIn = /^function [^(]+\(\) \{\s+\[native code\]/.test(source);
      verdicts.set(fn, isBuiltIn || scripts.some((script) => script.includes(source)));
    }
    return verdicts.get(fn)!;
  }

  function isLibraryOnly(value: unknown, skipped: readonly PropertyKey[] = []): boolean {
    const reached = new Set([value]);
    for (const each of reached) {
      if (!isObject(each) || trusted.has(each)) continue;
      if (reached.size > mostVisited) return false;
      const reach = (held: unknown): unknown => isObject(held) && reached.add(held);
      if (isProxy(each)) {
        getProxyDetails(each).forEach(reach);
      } else if (typeof each === "function") {
        if (!isLibraryCode(each)) return false;
      } else {
        reach(getPrototypeOf(each));
        for (const [name, held] of privateFields(each)) if (!skipped.includes(name)) reach(held);
        for (const key of ownKeys(each)) {
          if (skipped.includes(key)) continue;
          const { value: held, get } = getOwnPropertyDescriptor(each, key)!;
          reach(get ?? held);
        }
      }
    }
    return true;
  }

  return {
    field: <Value>(value: unknown, ...path: PropertyKey[]) => path.reduce(read, value) as Value | undefined,
    fields: (value) =>
      isObject(value) && !isProxy(value) ? Object.keys(value).map((key) => [key, read(value, key)]) : [],
    classes: (value) =>
      lineOf(value)
        .slice(1)
        .map((prototype) => String(read(read(prototype, "constructor"), "name"))),
    is: (value, { prototype }) => lineOf(value).indexOf(prototype as object) > 0,
    isLibraryOnly,
    preview: (value) => preview(value),
  };
}
