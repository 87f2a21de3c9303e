export interface Price {
  (amount: number): string;
  symbol(next: string): Price;
  digits(next?: number): number | Price;
}

export function price(): Price {
  let sign = "$";
  let places = 2;

  function symbol(next: string): Price {
    sign = next;
    return self;
  }

  function digits(next?: number): number | Price {
    if (!next) return places;
    places = next;
    return self;
  }

  const format = (amount: number) => sign + amount.toFixed(places);
  const self = Object.assign(format, { symbol, digits });
  return self;
}

const dollars = price();
const euros = dollars.symbol("€");
console.log(dollars(12.5), euros(12.5), euros.digits(0));
