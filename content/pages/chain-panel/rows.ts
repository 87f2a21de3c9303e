class Basket {
  items: string[] = [];

  add(item: string): this {
    this.items.push(item);
    return this;
  }

  list(): string[] {
    return [...this.items];
  }
}

const label = new Basket()
  .add("tea")
  .add("buns")
  .list()
  .join(" and ");

console.log(label);
