// Edit anything: the types, the output and the chain follow.
// You can import libraries too: the Starters menu has one for each.

class Order {
  #items: readonly string[] = [];

  /** Changes this order. */
  add(item: string): this {
    this.#items = [...this.#items, item];
    return this;
  }

  /** Leaves this order alone, and returns another. */
  clone(): Order {
    const order = new Order();
    order.#items = this.#items;
    return order;
  }

  summary(): string {
    return this.#items.join(", ");
  }
}

const usual = new Order().add("espresso");
//    ^?

const friday = usual
  .clone()
  .add("croissant")
  .summary();

console.log(usual.summary());
console.log(friday);
