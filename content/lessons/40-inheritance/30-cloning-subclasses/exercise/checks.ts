import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Dollars, Euros, Money } from "./starter.js";

class Francs extends Money {
  readonly currency = "CHF";
}

check("times() and add() keep the currency, even one added later", () => {
  for (const [Class, currency] of [
    [Euros, "EUR"],
    [Dollars, "USD"],
    [Francs, "CHF"],
  ] as const) {
    const money: Money = new Class(500);
    for (const [step, result] of [
      ["times", money.times(3)],
      ["add", money.add(new Class(25))],
    ] as const) {
      expect(result, `the result of ${step}()`).toBeInstanceOf(Class);
      expect(Reflect.get(result, "currency"), `the currency after ${step}()`).toBe(currency);
    }
  }
});

check("the sums are right, and rounded as before", () => {
  expect(new Euros(1200).times(3).cents, "1200 times 3").toBe(3600);
  expect(new Euros(1200).add(new Euros(450)).cents, "1200 plus 450").toBe(1650);
  expect(new Euros(101).times(0.75).cents, "101 times 0.75").toBe(76);
  expect(new Money(101).times(0.25).cents, "101 times 0.25").toBe(25);
});

check("each result is a new object, and the originals do not change", () => {
  const price = new Euros(1200);
  const postage = new Euros(450);
  price.times(3);
  price.add(postage);
  expect([price.cents, postage.cents], "the originals").toEqual([1200, 450]);
  expect(price.times(1), "times(1)").not.toBe(price);
  expect(price.add(new Euros(0)), "adding nothing").not.toBe(price);
});

checkTypes("both steps keep the currency's type", () => {
  expectType(new Euros(1200).times(3)).toBe<Euros>();
  expectType(new Dollars(500).add(new Dollars(25))).toBe<Dollars>();
  expectType(new Francs(100).times(2).add(new Francs(5))).toBe<Francs>();
});

checkTypes("one currency cannot be added to another", () => {
  new Euros(1200).add(new Euros(450));
  // @ts-expect-error
  new Euros(1200).add(new Dollars(450));
  // @ts-expect-error
  new Dollars(1200).add(new Euros(450));
  // @ts-expect-error
  new Francs(1200).times(2).add(new Euros(450));
});
