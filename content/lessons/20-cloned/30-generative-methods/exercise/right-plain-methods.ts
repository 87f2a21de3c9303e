export class Invoice {
  constructor(
    readonly lines: readonly { item: string; cents: number }[] = [],
    readonly percentOff = 0,
    readonly number?: string,
  ) {}

  add(item: string, cents: number): Invoice {
    this.#mustBeDraft();
    return new Invoice([...this.lines, { item, cents }], this.percentOff);
  }

  discount(percent: number): Invoice {
    this.#mustBeDraft();
    return new Invoice(this.lines, percent);
  }

  issue(number: string): Invoice {
    this.#mustBeDraft();
    return new Invoice(this.lines, this.percentOff, number);
  }

  total(): number {
    let cents = 0;
    for (const line of this.lines) cents += line.cents;
    return Math.round(cents * (1 - this.percentOff / 100));
  }

  #mustBeDraft(): void {
    if (this.number !== undefined) throw new Error("Already issued.");
  }
}
