/** A base for builders whose steps return a changed copy. */
export abstract class Generative {
  /**
   * A copy of the same class that shares no arrays, maps, sets, dates or plain
   * objects with this one. It runs no constructor, so it has no `#private`
   * fields: use `private`, or override this method.
   */
  clone(): this {
    const clone: this = Object.create(Object.getPrototypeOf(this));
    copyProperties(this, clone, new Map([[this, clone]]));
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
 * `This` falls back to `never`, and calls to the step do not compile.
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
    const clone = this.clone();
    for (const check of preconditions) check(clone, ...args);
    change.apply(clone, args);
    return clone;
  };
}

/** The copy of each object met so far, so that cycles and aliases survive. */
type Copies = Map<object, object>;

function copyValue(value: unknown, copies: Copies): unknown {
  if (typeof value !== "object" || value === null) return value;
  const known = copies.get(value);
  if (known) return known;

  const copy = startCopy(value);
  if (!copy) return value;
  copies.set(value, copy);
  if (copy instanceof Map) {
    for (const [key, item] of copy) copy.set(key, copyValue(item, copies));
  }
  copyProperties(value, copy, copies);
  return copy;
}

/** Map keys and set members are found by identity, so they are kept. */
function startCopy(value: object): object | undefined {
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

function copyProperties(from: object, to: object, copies: Copies): void {
  for (const key of Reflect.ownKeys(from)) {
    const property = Object.getOwnPropertyDescriptor(from, key);
    // An array's copy has its `length` already.
    if (!property || Object.hasOwn(to, key)) continue;
    if ("value" in property) {
      property.value = copyValue(property.value, copies);
      property.writable = true;
    }
    Object.defineProperty(to, key, { ...property, configurable: true });
  }
}
