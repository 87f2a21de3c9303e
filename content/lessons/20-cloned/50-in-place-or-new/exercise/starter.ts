export class Basket {
  readonly #items: string[];

  constructor(items: readonly string[] = []) {
    this.#items = [...items];
  }

  addInPlace(other: Basket): this {
    this.#items.push(...other.#items);
    return this;
  }

  plus(other: Basket): Basket {
    this.addInPlace(other);
    return new Basket(this.#items);
  }

  list(): string[] {
    return [...this.#items];
  }
}

export function combine(baskets: Basket[]): Basket {
  return baskets.reduce((all, basket) => all.plus(basket));
}

const soup = new Basket(["leeks", "stock"]);
const cake = new Basket(["flour", "eggs"]);
console.log("shopping:", combine([soup, cake]).list());
console.log("soup:", soup.list());
