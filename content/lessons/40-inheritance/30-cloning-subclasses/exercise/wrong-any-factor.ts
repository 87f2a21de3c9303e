export class Money {
  constructor(readonly cents: number) {}

  times(factor: any): this {
    return this.copy(Math.round(this.cents * factor));
  }

  add(other: this): this {
    return this.copy(this.cents + other.cents);
  }

  protected copy(cents: number): this {
    const Class = this.constructor as new (cents: number) => this;
    return new Class(cents);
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
