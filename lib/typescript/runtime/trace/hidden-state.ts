import { isObject } from "../../../sandbox/watch/reading";
import { ownValue, sourceOf } from "./reflect";

// State that only the program's own code can read. Instrumented code hands over a way to read it as it is made. That
// happens on the hot path, so the hooks use nothing that a program could have replaced.

const { apply, getOwnPropertyDescriptor } = Reflect;

/** The variables that some code can see. In `names`, commas part them, and `!` marks a helper function. */
export interface Variables {
  names: string;
  read(index: number): unknown;
}

/** How a function was written: in an object literal, as an argument, or in any other way. */
export type Written = "member" | "callback" | "other";

export interface Closure extends Variables {
  written: Written;
}

export type SeeField = (name: string, value: unknown) => void;
type FieldReader = (object: object, see: SeeField) => void;

/** A private field can be put on any object, where nothing else can find it, for much less than a WeakMap's entry. */
class Stamped extends (function (object: object) {
  return object;
} as unknown as new (object: object) => object) {
  readonly #closure: Closure;

  constructor(fn: object, closure: Closure) {
    super(fn);
    this.#closure = closure;
  }

  static closureOf(fn: unknown): Closure | undefined {
    return typeof fn === "function" && #closure in fn ? fn.#closure : undefined;
  }
}

export const { closureOf } = Stamped;

export function stamp(fn: unknown, closure: Closure): void {
  if (typeof fn === "function" && !closureOf(fn)) new Stamped(fn, closure);
}

/** What a function was bound to is its closure. */
export function stampBound(bound: unknown, target: unknown, args: readonly unknown[]): void {
  let names = "!target";
  for (let index = 0; index < args.length; index++) names += index === 0 ? ",(bound this)" : `,(bound ${index})`;
  stamp(bound, { names, read: (index) => (index === 0 ? target : args[index - 1]), written: "member" });
}

export function* valuesOf({ names, read }: Variables): Generator<{ name: string; value: unknown; isHelper: boolean }> {
  for (const [index, name] of (names ? names.split(",") : []).entries()) {
    try {
      yield { name: name.replace("!", ""), value: read(index), isHelper: name.startsWith("!") };
    } catch {
      // Its declaration has not run yet.
    }
  }
}

interface Registered {
  readers: FieldReader[];
  variables?: Variables;
  /** The properties that a subclass of the program's declares or assigns. */
  properties?: string[];
}

/** By prototype, class or instance. */
const registry = new WeakMap<object, Registered>();
export const registeredFor = registry.get.bind(registry);
const setRegistered = registry.set.bind(registry);

function register(
  holder: unknown,
  reader: FieldReader | undefined,
  variables?: Variables,
  properties?: string[],
): void {
  if (!isObject(holder)) return;
  const entry = registeredFor(holder) ?? { readers: [] };
  if (reader) entry.readers[entry.readers.length] = reader;
  entry.variables ??= variables;
  entry.properties ??= properties;
  setRegistered(holder, entry);
}

export function registerPrivateReader(type: object, reader: FieldReader): void {
  register(ownValue(type, "prototype"), reader);
}

/** A decorator of the class may have put code of the program's in place of the compiler's. */
const compiledGetter = /^get ?\S+\(\) \{\s*return (this\.#[\w$]+|__privateGet\(this, [\w$]+\));\s*\}$/;

function registerAccessor(holder: unknown, name: string, get: (() => unknown) | undefined): void {
  register(holder, (object, see) => compiledGetter.test(sourceOf(get)) && see(name, apply(get!, object, [])));
}

const mostWeakMaps = 32;
const mostWeakMapsOfOneName = 4;
const weakCounts: Record<string, number> = Object.create(null);
const { has: mapHas, get: mapGet } = WeakMap.prototype;
const { has: setHas } = WeakSet.prototype;

/** The program's own WeakMaps and WeakSets. What they say of an object counts as a field of that object. */
export const weakStores: { store: object; read: FieldReader }[] = [];

/** The variables of the program's files that its functions assign to, and its classes with static fields. */
export const outerVariables: Variables[] = [];

export const stateHooks = {
  /** A class's `#private` fields, its static ones, its plain `accessor` fields, its properties, and the variables that it sees. */
  class(
    type: object,
    own: FieldReader,
    statics: FieldReader,
    accessors: string[],
    properties: string[],
    names: string,
    read: Variables["read"],
  ): void {
    const prototype = ownValue(type, "prototype") as object;
    register(prototype, own, { names, read }, properties);
    register(type, statics);
    for (let index = 0; index < accessors.length; index++)
      registerAccessor(prototype, accessors[index]!, getOwnPropertyDescriptor(prototype, accessors[index]!)?.get);
  },
  /** The innermost decorator of an `accessor`, standard or legacy, gets the getter that runs none of the others. */
  accessor(target: { get?(): unknown }, context: { name: unknown } | string, legacy?: PropertyDescriptor): unknown {
    if (typeof context === "string") return registerAccessor(target, context, legacy?.get);
    return {
      init(this: object, value: unknown): unknown {
        registerAccessor(this, context.name as string, target.get);
        return value;
      },
    };
  },
  weak(name: string, isMap: boolean, store: object): object {
    weakCounts[name] = (weakCounts[name] ?? 0) + 1;
    if (weakCounts[name] > mostWeakMapsOfOneName || weakStores.length >= mostWeakMaps) return store;
    const read: FieldReader = (object, see) => {
      if (apply(isMap ? mapHas : setHas, store, [object])) see(name, isMap ? apply(mapGet, store, [object]) : true);
    };
    weakStores[weakStores.length] = { store, read };
    return store;
  },
  outer(names: string, read: Variables["read"]): void {
    outerVariables[outerVariables.length] = { names, read };
  },
};
