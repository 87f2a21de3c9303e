export class Receipt {
  #steps: (() => string | Promise<string>)[] = [];
  #lines: string[] = [];
  #priceOf: (name: string) => Promise<number>;

  constructor(priceOf: (name: string) => Promise<number>) {
    this.#priceOf = priceOf;
  }

  item(name: string): this {
    this.#steps.push(async () => {
      const price = await this.#priceOf(name);
      return `${name} ${price}`;
    });
    return this;
  }

  note(text: string): this {
    this.#steps.push(() => text);
    return this;
  }

  async print(): Promise<string[]> {
    for (const step of this.#steps) this.#lines.push(await step());
    return this.#lines;
  }

  then(resolve: (lines: string[]) => void, reject: (error: unknown) => void) {
    this.print().then(resolve, reject);
  }
}

const lookUp = (name: string) =>
  new Promise<number>((done) => setTimeout(done, name === "tea" ? 40 : 10, 3));

const receipt = new Receipt(lookUp).item("tea").note("no milk").item("bun");
console.log(await receipt.print());
