class Duration {
  constructor(readonly seconds: number) {}

  times(factor: number): this {
    // @ts-expect-error TS2322
    return new Duration(this.seconds * factor);
  }
}

class Timeout extends Duration {
  toHeader(): string {
    return `timeout=${this.seconds}`;
  }
}

const header = new Timeout(30)
  .times(2)
  // @throws TypeError
  .toHeader();
