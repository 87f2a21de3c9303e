/**
 * A lazy sequence. Each step returns a new pipeline and runs nothing. Each run
 * reads the source afresh, so one pipeline can have many branches.
 */
export class Pipeline<T> implements Iterable<T> {
  readonly #input: Pipeline<unknown> | Open;
  readonly #step: Step | undefined;

  private constructor(input: Pipeline<unknown> | Open, step?: Step) {
    this.#input = input;
    this.#step = step;
  }

  /**
   * Starts from a collection, or from a function that makes one for each run.
   * A generator object can be read only once, so pass its function instead.
   */
  static from<T>(source: Iterable<T> | (() => Iterable<T>)): Pipeline<T> {
    if (source instanceof Pipeline) return new Pipeline(source);
    return new Pipeline(() => {
      const items = typeof source === "function" ? source() : source;
      return claim(items[Symbol.iterator]());
    });
  }

  /** Replaces each item. */
  map<U>(transform: (item: T) => U): Pipeline<U> {
    return new Pipeline(this, { transform });
  }

  /** Keeps the items that pass. A type guard narrows the item type. */
  filter<U extends T>(keep: (item: T) => item is U): Pipeline<U>;
  filter(keep: (item: T) => boolean): Pipeline<T>;
  filter(keep: (item: T) => boolean): Pipeline<T> {
    return new Pipeline(this, { keep });
  }

  /** Replaces each item with many. `& object` keeps out a bare string. */
  flatMap<U>(expand: (item: T) => Iterable<U> & object): Pipeline<U> {
    return new Pipeline(this, { expand });
  }

  /** Stops after `limit` items and closes the source, reading no further. */
  take(limit: number): Pipeline<T> {
    if (limit < 0 || Math.floor(limit) !== limit) {
      throw new RangeError(`take() needs 0, 1, 2 and so on, not ${limit}.`);
    }
    return new Pipeline(this, { limit });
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
    const iterator = this[Symbol.iterator]();
    let total = 0;
    while (!iterator.next().done) total++;
    return total;
  }

  [Symbol.iterator](): Iterator<T> {
    const steps: Step[] = [];
    let input: Pipeline<unknown> | Open = this;
    for (; input instanceof Pipeline; input = input.#input) {
      if (input.#step) steps.push(input.#step);
    }
    // Each method checked its step's item type, and the list has forgotten it.
    return run(input, steps.reverse()) as Iterator<T>;
  }
}

type Open = () => Iterator<unknown>;

/** Holds one of these. As methods, they fit a callback for any item type. */
interface Step {
  transform?(item: unknown): unknown;
  keep?(item: unknown): boolean;
  expand?(item: unknown): Iterable<unknown>;
  limit?: number;
}

/** An open iterator, and the index of the first step that its items meet. */
type Feed = [items: Iterator<unknown>, firstStep: number];

// One loop, since a generator for each step would overflow the stack.
function* run(open: Open, steps: readonly Step[]): Iterator<unknown> {
  if (steps.some(({ limit }) => limit === 0)) return;
  const feeds: Feed[] = [[open(), 0]];
  const taken = steps.map(() => 0);
  const errors: unknown[] = [];
  // This many feeds lead to a take() that is full.
  let spent = 0;
  try {
    reading: while (feeds.length > spent) {
      // A feed that ends or throws stays off the list, and is not closed.
      const feed = feeds.pop()!;
      const [items, firstStep] = feed;
      const next = items.next();
      if (next.done) continue;
      feeds.push(feed);

      let item = next.value;
      for (let index = firstStep; index < steps.length; index++) {
        const { transform, keep, expand, limit } = steps[index]!;
        if (transform) item = transform(item);
        if (keep && !keep(item)) continue reading;
        if (limit && ++taken[index]! === limit) spent = feeds.length;
        if (expand) {
          feeds.push([expand(item)[Symbol.iterator](), index + 1]);
          continue reading;
        }
      }
      yield item;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    close(feeds, errors);
  }
}

/** Closes every feed, innermost first, and throws the earliest error. */
function close(feeds: Feed[], errors: unknown[]): void {
  for (const [items] of feeds.reverse()) {
    try {
      items.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

const claimed = new WeakSet<object>();

/** A second run of one iterator would silently miss items, so it throws. */
function claim<T>(iterator: Iterator<T>): Iterator<T> {
  if (claimed.has(iterator)) {
    throw new TypeError(
      "This source can be read only once. " +
        "Give Pipeline.from() a function that makes a new one.",
    );
  }
  claimed.add(iterator);
  return iterator;
}
