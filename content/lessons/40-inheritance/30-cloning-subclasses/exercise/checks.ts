import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Dollars, Euros, Money } from "./starter.js";

check("times() and add() keep the currency", () => {
  expect(new Euros(1200).times(3), "euros.times(3)").toBeInstanceOf(Euros);
  expect(new Dollars(500).add(new Dollars(25)), "dollars.add(dollars)").toBeInstanceOf(Dollars);
});

check("The sums are right, and the originals do not change", () => {
  const price = new Euros(1200);
  const postage = new Euros(450);
  expect(price.times(3).cents, "1200 times 3").toBe(3600);
  expect(price.add(postage).cents, "1200 plus 450").toBe(1650);
  expect([price.cents, postage.cents], "the originals").toEqual([1200, 450]);
});

check("A currency added later works without overrides", () => {
  class Francs extends Money {
    readonly currency = "CHF";
  }
  expect(new Francs(100).times(2).add(new Francs(5)), "a chain on Francs").toBeInstanceOf(Francs);
});

checkTypes("Both steps keep the currency's type", () => {
  expectType(new Euros(1200).times(3)).toBe<Euros>();
  expectType(new Dollars(500).add(new Dollars(25))).toBe<Dollars>();
});

checkTypes("Dollars cannot be added to euros", () => {
  new Euros(1200).add(new Euros(450));
  // @ts-expect-error
  new Euros(1200).add(new Dollars(450));
});
