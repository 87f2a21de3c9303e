class List<T> {
  constructor(readonly items: readonly T[]) {}

  map<U>(change: (item: T) => U): List<U> {
    const Class = this.constructor as new (items: U[]) => List<U>;
    return new Class(this.items.map(change));
  }
}

class Table<T> extends List<T> {
  toLines(): string {
    return this.items.join("\n");
  }
}

const prices = new Table([499, 1200])
  .map((cents) => `$${cents / 100}`)
  // @ts-expect-error TS2339
  .toLines();

console.log(prices);
