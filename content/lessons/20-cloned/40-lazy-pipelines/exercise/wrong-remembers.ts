export class Readings<T> {
  readonly #open: () => Iterable<T>;
  #collected: T[] | undefined;

  constructor(open: () => Iterable<T>) {
    this.#open = open;
  }

  map<U>(convert: (item: T) => U): Readings<U> {
    const open = this.#open;
    return new Readings(function* () {
      for (const item of open()) yield convert(item);
    });
  }

  takeWhile(keep: (item: T) => boolean): Readings<T> {
    const open = this.#open;
    return new Readings(function* () {
      for (const item of open()) {
        if (!keep(item)) return;
        yield item;
      }
    });
  }

  collect(): T[] {
    return (this.#collected ??= [...this.#open()]);
  }
}

function* kettle(): Generator<number> {
  yield* [293, 333, 373, 374];
}

const heating = new Readings(kettle)
  .map((kelvin) => kelvin - 273)
  .takeWhile((celsius) => celsius < 100);
console.log(heating.collect());
