/**
 * A lazy sequence. Each step returns a new pipeline and runs nothing. Each run
 * reads the source afresh, so one pipeline can have many branches.
 */
export class Pipeline<T> implements Iterable<T> {
  readonly #open: () => Iterator<T>;

  private constructor(open: () => Iterator<T>) {
    this.#open = open;
  }

  /**
   * Starts from a collection, or from a function that makes one for each run.
   * A generator object can be read only once, so pass its function instead.
   */
  static from<T>(source: Iterable<T> | (() => Iterable<T>)): Pipeline<T> {
    return new Pipeline(function* () {
      const items = typeof source === "function" ? source() : source;
      yield* claim(items[Symbol.iterator]());
    });
  }

  /** Replaces each item. */
  map<U>(transform: (item: T) => U): Pipeline<U> {
    return this.#through(function* (items) {
      for (const item of items) yield transform(item);
    });
  }

  /** Keeps the items that pass. A type guard narrows the item type. */
  filter<U extends T>(keep: (item: T) => item is U): Pipeline<U>;
  filter(keep: (item: T) => boolean): Pipeline<T>;
  filter(keep: (item: T) => boolean): Pipeline<T> {
    return this.#through(function* (items) {
      for (const item of items) if (keep(item)) yield item;
    });
  }

  /** Replaces each item with many. `& object` keeps out a bare string. */
  flatMap<U>(expand: (item: T) => Iterable<U> & object): Pipeline<U> {
    return this.#through(function* (items) {
      for (const item of items) yield* expand(item);
    });
  }

  /** Stops after `limit` items and closes the source, reading no further. */
  take(limit: number): Pipeline<T> {
    if (limit < 0 || Math.floor(limit) !== limit) {
      throw new RangeError(`take() needs 0, 1, 2 and so on, not ${limit}.`);
    }
    return this.#through(function* (items) {
      if (limit === 0) return;
      let taken = 0;
      for (const item of items) {
        yield item;
        if (++taken === limit) return;
      }
    });
  }

  /** Runs to the end, and returns the items. */
  collect(): T[] {
    return [...this];
  }

  /** Runs as far as the first item, and closes the source. */
  first(): T | undefined {
    const [item] = this;
    return item;
  }

  /** Runs to the end, keeping no items. */
  count(): number {
    const iterator = this.#open();
    let total = 0;
    while (!iterator.next().done) total++;
    return total;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#open();
  }

  // Steps read with for...of, which closes the source on `return` or `throw`.
  #through<U>(step: (items: Iterable<T>) => Iterator<U>): Pipeline<U> {
    return new Pipeline(() => step(this));
  }
}

const claimed = new WeakSet<object>();

/** A second run of one iterator would silently miss items, so it throws. */
function claim<T>(iterator: Iterator<T>): Iterable<T> {
  if (claimed.has(iterator)) {
    throw new TypeError(
      "This source can be read only once. " +
        "Give Pipeline.from() a function that makes a new one.",
    );
  }
  claimed.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}
