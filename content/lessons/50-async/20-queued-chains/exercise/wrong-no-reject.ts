export class Receipt {
  #steps: (() => string | Promise<string>)[] = [];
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
    // Each run has its own lines, so a second await does not repeat them.
    const lines: string[] = [];
    for (const step of this.#steps) lines.push(await step());
    return lines;
  }

  then(resolve: (lines: string[]) => void) {
    this.print().then(resolve);
  }
}

const lookUp = (name: string) =>
  new Promise<number>((done) => setTimeout(done, name === "tea" ? 40 : 10, 3));

const receipt = new Receipt(lookUp).item("tea").note("no milk").item("bun");
console.log(await receipt.print());
