interface Priced {
  total: number;
}

function discount<T extends Priced>(this: T, amount: number): T {
  this.total -= amount;
  return this;
}

export class Quote {
  total = 100;
  validDays = 30;
  discount = discount;
}

export class Invoice {
  total = 0;
  discount = discount;

  charge(this: this, amount: number): this {
    this.total += amount;
    return this;
  }

  chargeAll(amounts: number[]): this {
    amounts.forEach(this.charge);
    return this;
  }
}

const invoice = new Invoice()
  .charge(80)
  .discount(5);

console.log(invoice.total);
