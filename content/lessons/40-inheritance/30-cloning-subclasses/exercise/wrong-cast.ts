export class Money {
  constructor(readonly cents: number) {}

  times(factor: number): this {
    return new Money(Math.round(this.cents * factor)) as this;
  }

  add(other: this): this {
    return new Money(this.cents + other.cents) as this;
  }
}

export class Euros extends Money {
  readonly currency = "EUR";
}

export class Dollars extends Money {
  readonly currency = "USD";
}

const total = new Euros(1200).times(3).add(new Euros(450));
console.log(total);
