/**
 * A base for builders whose steps return a changed copy.
 * @mustUse
 */
export abstract class Generative {
  /**
   * A copy of the same class that shares no arrays, maps, sets, dates or plain
   * objects with this one, unless they are marked `shared()`. It runs no
   * constructor, so it has no `#private` fields: use `private`.
   */
  clone(): this {
    const clone: this = Object.create(Object.getPrototypeOf(this));
    copyProperties(this, clone);
    return clone;
  }
}

/** Throws when a step is not allowed. It sees the state before the change. */
export type Precondition<This, Args extends unknown[] = []> = (
  builder: This,
  ...args: Args
) => void | undefined;

/** A method that returns a copy of its receiver, subclass included. */
export type GenerativeMethod<This, Args extends unknown[]> = <
  Self extends This,
>(
  this: Self,
  ...args: Args
) => Self;

/**
 * Makes a step that clones, checks each precondition, changes the clone and
 * returns it.
 *
 *     where = generative(function (this: Query, condition: string) {
 *       this.conditions.push(condition);
 *     }, notLimited);
 *
 * An arrow function would change the original. It declares no `this`, so
 * `This` falls back to `never`, and calls to the step do not compile. Where an
 * annotation supplies `This`, they throw.
 */
export function generative<
  This extends Generative = never,
  Args extends unknown[] = [],
>(
  // Plain `void` would accept an async function, and lose its promise.
  change: (this: This, ...args: Args) => void | undefined,
  ...preconditions: NoInfer<Precondition<This, Args>>[]
): GenerativeMethod<This, Args> {
  return function (...args) {
    if (this === undefined) {
      throw new TypeError("A generative step was called without its object.");
    }
    if (keepsItsThis(change)) {
      throw new TypeError(
        "An arrow or bound function would change the original, not the copy. " +
          "Write this step with `function`.",
      );
    }
    const clone = this.clone();
    for (const check of preconditions) check(clone, ...args);
    change.apply(clone, args);
    return clone;
  };
}

/** Arrow functions and bound functions ignore the `this` they are given. */
function keepsItsThis(change: object): boolean {
  if (Object.hasOwn(change, "prototype")) return false;
  if (String(Reflect.get(change, "name")).startsWith("bound ")) return true;
  // Methods have no prototype either. Only the source tells them from arrows.
  return /^(\(|[^\s(]+\s*=>)/.test(String(change));
}

const sharedValues = new WeakSet<object>();

/**
 * Marks an array, map, set, date or plain object as one that every clone
 * shares, and returns it: `this.db = shared(db)`.
 */
export function shared<T extends object>(value: T): T {
  sharedValues.add(value);
  return value;
}

function copyProperties(original: object, clone: object): void {
  // Each object has one copy, so that cycles and aliases survive.
  const copies = new Map([[original, clone]]);
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    const copy = copies.get(value) ?? startCopy(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  // The loop also visits what copyOf() adds, so no depth overflows the stack.
  for (const [from, to] of copies) {
    if (isExactly(to, Map)) {
      for (const [key, item] of to) to.set(key, copyOf(item));
    }
    copyOneLevel(from, to, copyOf);
  }
}

/** Map keys and set members are found by identity, so they are kept. */
function startCopy(value: object): object | undefined {
  if (sharedValues.has(value)) return undefined;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return {};
  if (prototype === null) return Object.create(null);
  if (isExactly(value, Array)) return new Array(value.length);
  if (isExactly(value, Map)) return new Map(value);
  if (isExactly(value, Set)) return new Set(value);
  if (isExactly(value, Date)) return new Date(value);
  // Any other class may hold a socket or hidden state, so it stays shared.
  return undefined;
}

function isExactly<T>(value: unknown, type: { prototype: T }): value is T {
  return Object.getPrototypeOf(value) === type.prototype;
}

function copyOneLevel(
  from: object,
  to: object,
  copyOf: (value: unknown) => unknown,
): void {
  for (const key of Reflect.ownKeys(from)) {
    const property = Object.getOwnPropertyDescriptor(from, key);
    // An array's copy has its `length` already.
    if (!property || Object.hasOwn(to, key)) continue;
    if ("value" in property) {
      property.value = copyOf(property.value);
      property.writable = true;
    }
    Object.defineProperty(to, key, { ...property, configurable: true });
  }
}
