export class Receipt {
  #steps: (() => unknown)[] = [];
  #lines: string[] = [];
  #priceOf: (name: string) => Promise<number>;

  constructor(priceOf: (name: string) => Promise<number>) {
    this.#priceOf = priceOf;
  }

  item(name: string): this {
    this.#steps.push(async () => {
      const price = await this.#priceOf(name);
      this.#lines.push(`${name} ${price}`);
    });
    return this;
  }

  note(text: string): this {
    this.#lines.push(text);
    return this;
  }

  async print(): Promise<string[]> {
    await Promise.all(this.#steps.map((step) => step()));
    return this.#lines;
  }
}

const lookUp = (name: string) =>
  new Promise<number>((done) => setTimeout(done, name === "tea" ? 40 : 10, 3));

const receipt = new Receipt(lookUp).item("tea").note("no milk").item("bun");
console.log(await receipt.print());
