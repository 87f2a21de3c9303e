class Duration {
  constructor(readonly seconds: number) {}

  protected copy(seconds: number): this {
    const Class = this.constructor as new (seconds: number) => this;
    return new Class(seconds);
  }

  times(factor: number): this {
    return this.copy(this.seconds * factor);
  }

  add(other: this): this {
    return this.copy(this.seconds + other.seconds);
  }
}

class Timeout extends Duration {
  toHeader(): string {
    return `timeout=${this.seconds}`;
  }
}

const header = new Timeout(30)
  .times(2)
  .add(new Timeout(5))
  .toHeader();

console.log(header);

// @ts-expect-error TS2345
new Timeout(30).add(new Duration(5));
