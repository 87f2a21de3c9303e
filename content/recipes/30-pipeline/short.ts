/** A lazy sequence. Each run calls `open` afresh, so it can be branched. */
export class Lazy<T> {
  readonly #open: () => Iterable<T>;

  constructor(open: () => Iterable<T>) {
    this.#open = open;
  }

  map<U>(change: (item: T) => U): Lazy<U> {
    const open = this.#open;
    return new Lazy(function* () {
      for (const item of open()) yield change(item);
    });
  }

  filter(keep: (item: T) => boolean): Lazy<T> {
    const open = this.#open;
    return new Lazy(function* () {
      for (const item of open()) if (keep(item)) yield item;
    });
  }

  take(limit: number): Lazy<T> {
    const open = this.#open;
    return new Lazy(function* () {
      let left = limit;
      if (left <= 0) return;
      for (const item of open()) {
        yield item;
        if (--left <= 0) return;
      }
    });
  }

  collect(): T[] {
    return [...this.#open()];
  }
}

const labels = new Lazy(() => [1001, 1002, 1003, 1004, 1005])
  .filter((number) => number % 2 === 1)
  .map((number) => `ORD-${number}`)
  .take(2)
  .collect();
console.log(labels);
