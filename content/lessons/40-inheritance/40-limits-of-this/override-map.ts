class List<T> {
  constructor(readonly items: readonly T[]) {}

  map<U>(change: (item: T) => U): List<U> {
    return new List(this.items.map(change));
  }
}

class Table<T> extends List<T> {
  override map<U>(change: (item: T) => U): Table<U> {
    return new Table(super.map(change).items);
  }

  toLines(): string {
    return this.items.join("\n");
  }
}

const prices = new Table([499, 1200])
  .map((cents) => `$${cents / 100}`)
  .toLines();

console.log(prices);
