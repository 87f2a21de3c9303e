/** The keys of `T` that can be forwarded: its methods, except `then`. */
export type MethodName<T> = {
  [K in keyof T]-?: T[K] extends (...args: never) => unknown ? K : never;
}[Exclude<keyof T, "then">];

/** A proxy for a `T`. `Pick` keeps overloads and type parameters. */
export type Forwarded<T, Name extends keyof T> = Pick<T, Name>;

/**
 * Makes a proxy whose listed methods call the same method of whatever
 * `current` returns at that moment.
 *
 *     const session = forward(() => storage.getStore(), ["add", "commit"]);
 */
export function forward<T extends object, Name extends MethodName<T>>(
  current: () => T | null | undefined,
  names: readonly Name[],
): Forwarded<T, Name> {
  const entries = names.map((name) => {
    if (name === "then") {
      throw new TypeError("Forwarding then() would make await call it.");
    }
    return [name, (...args: unknown[]) => call(current(), name, args)];
  });
  // Not frozen, so that a test can spy on a method.
  return Object.fromEntries(entries);
}

function call(
  target: object | null | undefined,
  name: PropertyKey,
  args: unknown[],
): unknown {
  if (!target) {
    throw new Error(`${String(name)}() was called outside any scope.`);
  }
  const method: unknown = Reflect.get(target, name);
  if (typeof method !== "function") {
    throw new TypeError(`The current object has no ${String(name)}() method.`);
  }
  // Called on the real object, so #private fields work.
  return Reflect.apply(method, target, args);
}
