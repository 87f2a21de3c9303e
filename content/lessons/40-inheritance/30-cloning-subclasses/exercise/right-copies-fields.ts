function withCents(money: Money, cents: number): any {
  const copy = Object.create(Object.getPrototypeOf(money));
  return Object.assign(copy, money, { cents });
}

export class Money {
  constructor(readonly cents: number) {}

  times<T extends Money>(this: T, factor: number): T {
    return withCents(this, Math.round(this.cents * factor));
  }

  add<T extends Money>(this: T, other: NoInfer<T>): T {
    return withCents(this, this.cents + other.cents);
  }
}

export class Euros extends Money {
  readonly currency = "EUR";
}

export class Dollars extends Money {
  readonly currency = "USD";
}
