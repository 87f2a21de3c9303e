export class Expectation {
  negated = false;
  constructor(readonly items: string[]) {}

  get to(): this { return this; }
  get be(): this { return this; }

  get not(): this {
    this.negated = !this.negated;
    return this;
  }

  get empty(): this {
    const isEmpty = this.items.length === 0;
    if (isEmpty === this.negated) throw new Error("Test failed");
    return this;
  }
}
