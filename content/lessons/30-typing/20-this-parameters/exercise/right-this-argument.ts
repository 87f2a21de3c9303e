interface Priced {
  total: number;
}

function discount<T>(this: T & Priced, amount: number): T {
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

  charge<Self extends Invoice>(this: Self, amount: number): Self {
    this.total += amount;
    return this;
  }

  chargeAll(amounts: number[]): this {
    amounts.forEach(this.charge, this);
    return this;
  }
}

const invoice = new Invoice()
  .charge(80)
  .discount(5);

console.log(invoice.total);
