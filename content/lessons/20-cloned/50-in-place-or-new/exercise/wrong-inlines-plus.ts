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
    return new Basket(this.#items).addInPlace(other);
  }

  list(): string[] {
    return [...this.#items];
  }
}

export function combine(baskets: readonly Basket[]): Basket {
  return baskets.reduce((all, basket) => new Basket(all.list()).addInPlace(basket), new Basket());
}

const soup = new Basket(["leeks", "stock"]);
const cake = new Basket(["flour", "eggs"]);
console.log("shopping:", combine([soup, cake]).list());
console.log("soup:", soup.list());
