class Bill {
  constructor(readonly cents: number) {}

  add(cents: number): Bill {
    return new Bill(this.cents + cents);
  }

  discount(percent: number): Bill {
    return new Bill(Math.round(this.cents * (1 - percent / 100)));
  }

  tap(look: (bill: this) => void): this {
    look(this);
    return this;
  }
}

const bill = new Bill(0)
  .add(4000)
  .tap(({ cents }) => console.log("before discount:", cents))
  .discount(0.1)
  .tap(({ cents }) => console.log("after discount:", cents))
  .add(500);

console.log("wanted 4100, got", bill.cents);
