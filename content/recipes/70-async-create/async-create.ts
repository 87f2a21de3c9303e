/// <reference lib="esnext.disposable" />

declare const brand: unique symbol;

/** Only `create()` has one, so nothing else can call the constructor. */
export interface CreationKey {
  readonly [brand]: true;
}

/** Releases one resource. A promise that it returns is awaited. */
export type Cleanup = () => unknown;

/** Unused keys, each with the lifetime of the object that it will build. */
const issued = new WeakMap<CreationKey, Lifetime>();

/**
 * A base for objects that need async set-up. Make one with `create()`. A
 * subclass's constructor takes the key first, and hands it to `super`.
 */
export abstract class AsyncCreatable implements AsyncDisposable {
  readonly #lifetime: Lifetime;
  #disposal: Promise<void> | undefined;

  constructor(key: CreationKey) {
    const lifetime = issued.get(key);
    if (!lifetime) {
      throw new TypeError(`Use ${new.target.name}.create(), not new.`);
    }
    issued.delete(key);
    this.#lifetime = lifetime;
  }

  /**
   * Constructs the subclass and sets it up. If either fails, the cleanups
   * run, and the caller never sees the object.
   */
  static async create<T extends AsyncCreatable, Args extends unknown[]>(
    this: new (key: CreationKey, ...args: Args) => T,
    ...args: Args
  ): Promise<T> {
    const key = {} as CreationKey;
    const lifetime = new Lifetime();
    issued.set(key, lifetime);
    try {
      const instance = new this(key, ...args);
      await instance.setUp();
      if (instance.#disposal) {
        throw new Error(`${this.name} was disposed during its set-up.`);
      }
      return instance;
    } catch (error) {
      throw combine([error, ...(await lifetime.end())]);
    }
  }

  /** Acquires what the object needs. Call `defer` after each acquisition. */
  protected abstract setUp(): void | PromiseLike<void>;

  /**
   * Registers a cleanup, for when set-up fails or the object is disposed. If
   * that has happened, the cleanup still runs, and this throws to stop you.
   */
  protected defer(cleanup: Cleanup): void {
    this.#lifetime.add(cleanup);
  }

  /**
   * Runs the cleanups, last first. Later calls get the same promise, but for
   * one from a cleanup that would then wait for itself.
   */
  dispose(): Promise<void> {
    const caller = cleaning.getStore();
    if (caller && !caller.lifetime.waitFor(this.#lifetime)) {
      // If the cleanup ends meanwhile, it only set off a listener that called.
      return new Promise((resolve) => setTimeout(resolve)).then(() =>
        caller.hasEnded ? this.#disposal?.catch(() => {}) : undefined,
      );
    }
    this.#disposal ??= this.#lifetime.end().then((errors) => {
      if (errors.length > 0) throw combine(errors);
    });
    return this.#disposal;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }
}

/** The lifetimes whose cleanups are running, each with those it waits for. */
const ending = new Map<Lifetime, Set<Lifetime>>();

class Lifetime {
  readonly #cleanups: Cleanup[] = [];
  #end: Promise<unknown[]> | undefined;

  add(cleanup: Cleanup): void {
    this.#cleanups.push(cleanup);
    if (!this.#end) return;
    if (!ending.has(this)) {
      // No caller is left to reject.
      void this.#unwind().then((all) => all.forEach((e) => console.error(e)));
    }
    throw new Error("This object is already disposed.");
  }

  /** Runs the cleanups once. The first to ask gets what they threw. */
  async end(): Promise<unknown[]> {
    this.#end ??= this.#unwind();
    return (await this.#end).splice(0);
  }

  /** Notes the wait, unless `other` is already waiting for this lifetime. */
  waitFor(other: Lifetime): boolean {
    const reached = new Set([other]);
    for (const lifetime of reached) {
      ending.get(lifetime)?.forEach((next) => reached.add(next));
    }
    if (ending.has(this) && reached.has(this)) return false;
    ending.get(this)?.add(other);
    return true;
  }

  async #unwind(): Promise<unknown[]> {
    const errors: unknown[] = [];
    ending.set(this, new Set());
    // Starting a tick later means that #end is set before any cleanup looks.
    await undefined;
    for (let cleanup; (cleanup = this.#cleanups.pop()); ) {
      const running = { lifetime: this, hasEnded: false };
      try {
        await cleaning.run(running, cleanup);
      } catch (error) {
        errors.push(error);
      }
      running.hasEnded = true;
    }
    ending.delete(this);
    // While it is on, Node's tracking slows every promise in the process.
    if (ending.size === 0) cleaning.disable?.();
    return errors;
  }
}

interface RunningCleanup {
  lifetime: Lifetime;
  hasEnded: boolean;
}

/** Knows which cleanup is running. It is the shape of `AsyncLocalStorage`. */
interface Tracker {
  getStore(): RunningCleanup | undefined;
  run(running: RunningCleanup, cleanup: Cleanup): unknown;
  disable?(): void;
}

interface MaybeNode {
  process?: {
    getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Tracker };
  };
}

const cleaning = createTracker();

/** Node follows a cleanup to its end. Elsewhere, only to its first `await`. */
function createTracker(): Tracker {
  const { process } = globalThis as unknown as MaybeNode;
  const hooks = process?.getBuiltinModule?.("node:async_hooks");
  if (hooks) return new hooks.AsyncLocalStorage();

  let current: RunningCleanup | undefined;
  return {
    getStore: () => current,
    run(running, cleanup) {
      current = running;
      try {
        return cleanup();
      } finally {
        current = undefined;
      }
    },
  };
}

function combine(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  return new AggregateError(errors, "Cleanup failed after an earlier error.");
}
