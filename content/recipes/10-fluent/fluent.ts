/** A method that returns whatever it was called on, subclass included. */
export type FluentMethod<This, Args extends unknown[]> = <Self extends This>(
  this: Self,
  ...args: Args
) => Self;

/**
 * Turns a method that returns nothing into one that returns its receiver.
 *
 *     header = fluent(function (this: Request, name: string, value: string) {
 *       this.#headers.set(name, value);
 *     });
 */
export function fluent<This, Args extends unknown[]>(
  // Plain `void` would accept an async method, and lose its promise.
  method: (this: This, ...args: Args) => void | undefined,
): FluentMethod<This, Args> {
  return function (...args) {
    if (this === undefined) {
      throw new TypeError("A fluent method was called without its object.");
    }
    method.apply(this, args);
    return this;
  };
}
