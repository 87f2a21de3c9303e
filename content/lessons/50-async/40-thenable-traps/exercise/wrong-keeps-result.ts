const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

/** Every amount that the bank was asked for. */
export const charged: number[] = [];

export class Payment {
  #cents = 0;
  #receipt: string | undefined;

  add(cents: number): this {
    this.#cents += cents;
    return this;
  }

  async #charge(): Promise<string> {
    await wait(10);
    charged.push(this.#cents);
    return `paid ${this.#cents}`;
  }

  async execute(): Promise<string> {
    this.#receipt ??= await this.#charge();
    return this.#receipt;
  }
}

/** Starts a payment, for the caller to add to. */
export async function withShipping(country: string) {
  await wait(10);
  return new Payment().add(country === "NZ" ? 900 : 400);
}

await withShipping("NZ");
console.log("charged before checkout:", charged);
