import { Pipeline } from "./pipeline.js";

export class Readings<T> {
  readonly #items: Pipeline<T>;

  constructor(open: () => Iterable<T>) {
    this.#items = Pipeline.from(open);
  }

  map<U>(convert: (item: T) => U) {
    return new Readings(() => this.#items.map(convert));
  }

  takeWhile(keep: (item: T) => any) {
    return new Readings(() => this.#until(keep));
  }

  collect() {
    return this.#items.collect();
  }

  *#until(keep: (item: T) => boolean) {
    for (const item of this.#items) {
      if (keep(item)) yield item;
      else break;
    }
  }
}
