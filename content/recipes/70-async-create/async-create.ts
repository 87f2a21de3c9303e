/// <reference lib="esnext.disposable" />

declare const brand: unique symbol;

/** Only `create()` has one, so nothing else can call the constructor. */
export interface CreationKey {
  readonly [brand]: true;
}

/** Releases one resource. A promise that it returns is awaited. */
export type Cleanup = () => unknown;

/** Unused keys, each with the cleanups of the object that it will build. */
const issued = new WeakMap<CreationKey, Cleanup[]>();

/**
 * A base for objects that need async set-up. Make one with `create()`. A
 * subclass's constructor takes the key first, and hands it to `super`.
 */
export abstract class AsyncCreatable implements AsyncDisposable {
  readonly #cleanups: Cleanup[];
  #disposal: Promise<void> | undefined;

  constructor(key: CreationKey) {
    const cleanups = issued.get(key);
    if (!cleanups) {
      throw new TypeError(`Use ${new.target.name}.create(), not new.`);
    }
    issued.delete(key);
    this.#cleanups = cleanups;
  }

  /**
   * Constructs the subclass and sets it up. If either fails, the cleanups
   * registered so far run, and the caller never sees the object.
   */
  static async create<T extends AsyncCreatable, Args extends unknown[]>(
    this: new (key: CreationKey, ...args: Args) => T,
    ...args: Args
  ): Promise<T> {
    const key = {} as CreationKey;
    const cleanups: Cleanup[] = [];
    issued.set(key, cleanups);
    let instance: T | undefined;
    try {
      instance = new this(key, ...args);
      await instance.setUp();
      return instance;
    } catch (error) {
      // Work that set-up left running must not defer() into a finished list.
      if (instance) instance.#disposal ??= Promise.resolve();
      throw combine([error, ...(await unwind(cleanups))]);
    }
  }

  /** Acquires what the object needs. Call `defer` after each acquisition. */
  protected abstract setUp(): void | PromiseLike<void>;

  /** Registers a cleanup, for when set-up fails or the object is disposed. */
  protected defer(cleanup: Cleanup): void {
    if (this.#disposal) throw new Error("This object is already disposed.");
    this.#cleanups.push(cleanup);
  }

  /** Runs the cleanups, last first. Later calls get the same promise. */
  dispose(): Promise<void> {
    // Starting a tick later means that #disposal is set before any cleanup.
    this.#disposal ??= Promise.resolve().then(async () => {
      const errors = await unwind(this.#cleanups);
      if (errors.length > 0) throw combine(errors);
    });
    return this.#disposal;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }
}

/** Runs every cleanup, even after one fails, and returns what they threw. */
async function unwind(cleanups: Cleanup[]): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const cleanup of cleanups.splice(0).reverse()) {
    try {
      await cleanup();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

function combine(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  return new AggregateError(errors, "Cleanup failed after an earlier error.");
}
