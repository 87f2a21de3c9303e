import { isObject } from "../../../sandbox/watch/reading";
import { isProxy } from "../proxies";
import { findProperty } from "./reflect";

export type Settler = (value: unknown) => void;
type Run = (then: unknown, resolve: Settler, reject: Settler) => void;

/** Whether `await` may call this value's `then`. It never calls a native promise's. */
export function mayBeThenable(value: unknown): value is object {
  if (!isObject(value)) return false;
  // The only accessor named constructor is the one that the sandbox puts on Promise.prototype.
  return isProxy(value) || (findProperty(value, "then") !== undefined && !findProperty(value, "constructor")?.get);
}

/** Is awaited in a thenable's place. `await` reads `then` once and calls it a turn later, just as it would have. */
export class Awaited {
  readonly #thenable: object;
  readonly #run: Run;

  constructor(thenable: object, run: Run) {
    this.#thenable = thenable;
    this.#run = run;
  }

  get then(): unknown {
    const { then } = this.#thenable as { then: unknown };
    if (typeof then === "function") return (resolve: Settler, reject: Settler) => this.#run(then, resolve, reject);
  }

  /** A Proxy or a getter may turn out to have no `then`, and `await` then gives back what it was given. */
  static unwrap(value: unknown): unknown {
    return isObject(value) && #thenable in value ? value.#thenable : value;
  }
}
