import { isProxy } from "./proxies";

const NativePromise = Promise;
const { then } = Promise.prototype;
const { resolve, reject } = Promise;
const { apply, defineProperty, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

const handled = new WeakSet<object>();
const markHandled = handled.add.bind(handled);
const isHandled = handled.has.bind(handled);
const substitutes = new WeakMap<object, Promise<never>>();
const substituteFor = substitutes.get.bind(substitutes);
const setSubstitute = substitutes.set.bind(substitutes);
let quiet = false;

/** Runs the sandbox's own work on promises without it counting as the program handling them. */
export function quietly<T>(work: () => T): T {
  const before = quiet;
  quiet = true;
  try {
    return work();
  } finally {
    quiet = before;
  }
}

export function whenSettled(promise: unknown, ok: (value: unknown) => void, fail?: (reason: unknown) => void): void {
  quietly(() => apply(then, promise, [ok, fail]));
}

export function rejectedPromise(reason: unknown): Promise<never> {
  return apply(reject, NativePromise, [reason]) as Promise<never>;
}

/**
 * Learns which promises the program handles. `then` and `await` both read a promise's `constructor` first, so an
 * accessor there sees every handler, in packages too, without adding a turn.
 */
export function trackPromiseHandlers(): void {
  defineProperty(NativePromise.prototype, "constructor", {
    configurable: true,
    get(this: object) {
      if (!quiet) {
        markHandled(this);
        const substitute = substituteFor(this);
        if (substitute) whenSettled(substitute, ignore, ignore);
      }
      return NativePromise;
    },
    set(this: object, value: unknown) {
      defineProperty(this, "constructor", { value, writable: true, configurable: true });
    },
  });
  // Promise.resolve(promise) reads the constructor too, and handles nothing.
  NativePromise.resolve = {
    resolve(this: unknown, value?: unknown) {
      return isPlainPromise(value) && this === NativePromise ? value : apply(resolve, this, [value]);
    },
  }.resolve as typeof resolve;
}

function isPlainPromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== "object" || value === null || isProxy(value)) return false;
  return getPrototypeOf(value) === NativePromise.prototype && !getOwnPropertyDescriptor(value, "constructor");
}

/**
 * Reports how a promise settles, and returns whether it will. Listening marks a promise as handled, so a rejection that the program does not handle
 * is raised again on a substitute. Subclasses are left alone: listening would run their constructor.
 */
export function watchPromise(promise: unknown, report: (rejected: boolean, value: unknown) => void): boolean {
  if (!isPlainPromise(promise)) return false;
  try {
    whenSettled(
      promise,
      (value) => report(false, value),
      (reason) => {
        if (!isHandled(promise) && !substituteFor(promise)) setSubstitute(promise, rejectedPromise(reason));
        report(true, reason);
      },
    );
    return true;
  } catch {
    // It has the prototype of a promise without being one.
    return false;
  }
}

function ignore(): void {}
