export interface Price {
  (amount: number): string;
  symbol(next: string): Price;
  digits(): number;
  digits(next: number): Price;
}

export function price(chosen?: string, places = 2): Price {
  const sign = chosen || "$";

  function symbol(next: string): Price {
    return price(next, places);
  }

  function digits(): number;
  function digits(next: number): Price;
  function digits(next?: number): number | Price {
    if (next === undefined) return places;
    return price(sign, next);
  }

  const format = (amount: number) => sign + amount.toFixed(places);
  return Object.assign(format, { symbol, digits });
}

const dollars = price();
const euros = dollars.symbol("€");
console.log(dollars(12.5), euros(12.5), euros.digits(0)(12.5));
