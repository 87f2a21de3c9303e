class Expectation {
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

const expect = (items: string[]) => new Expectation(items);

expect(["tea"]).to.not.be.empty;
// @ts-expect-error TS2551
expect(["tea"]).to.be.emtpy;
console.log("Test passed");
