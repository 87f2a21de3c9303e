const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

/** Every amount that the bank was asked for. */
export const charged: number[] = [];

const receipts = new WeakMap<Payment, Promise<string>>();

export class Payment {
  #cents = 0;

  add(cents: number): this {
    if (receipts.has(this)) throw new Error("Already charged.");
    this.#cents += cents;
    return this;
  }

  async #charge(): Promise<string> {
    await wait(10);
    charged.push(this.#cents);
    return `paid ${this.#cents}`;
  }

  async execute() {
    if (!receipts.has(this)) receipts.set(this, this.#charge());
    return await receipts.get(this)!;
  }
}

/** Starts a payment, for the caller to add to. */
export async function withShipping(country: string) {
  await wait(10);
  return new Payment().add(country === "NZ" ? 900 : 400);
}

await withShipping("NZ");
console.log("charged before checkout:", charged);
