import { check, checkTypes, expect, expectType } from "return-this/checks";
import { price, type Price } from "./starter.js";

check("price() still starts with $ and two digits", () => {
  expect(price()(12.5), "price()(12.5)").toBe("$12.50");
});

check("a step leaves the formatter that it was called on alone", () => {
  const dollars = price();
  dollars.symbol("€");
  expect(dollars(12.5), 'the base, after symbol("€")').toBe("$12.50");
  dollars.digits(3);
  expect(dollars(12.5), "the base, after digits(3)").toBe("$12.50");
});

check("a step changes its own setting, and keeps the other", () => {
  expect(price().symbol("€").digits(1)(12.5), 'symbol("€").digits(1)').toBe("€12.5");
  expect(price().digits(1).symbol("€")(12.5), 'digits(1).symbol("€")').toBe("€12.5");
});

check("digits() reads the setting, and digits(0) sets it", () => {
  expect(price().digits(3).digits(), "digits(3).digits()").toBe(3);
  expect(typeof price().digits(0), "the type of what digits(0) returned").toBe("function");
  expect(price().digits(0)(12.25), "digits(0)(12.25)").toBe("$12");
  expect(price().digits(0).digits(), "digits(0).digits()").toBe(0);
});

check("a setting of 0 or an empty symbol is kept, like any other", () => {
  expect(price().symbol("")(12.5), 'symbol("")').toBe("12.50");
  expect(price().symbol("").digits(1)(12.5), 'symbol("").digits(1)').toBe("12.5");
  expect(price().digits(0).symbol("€")(12.25), 'digits(0).symbol("€")').toBe("€12");
});

check("both steps work when they are detached", () => {
  const { symbol, digits } = price().symbol("£").digits(1);
  expect(symbol("€")(12.5), 'a detached symbol("€")').toBe("€12.5");
  expect(digits(3)(12.5), "a detached digits(3)").toBe("£12.500");
});

checkTypes("digits() is a number, and digits(0) is a Price", () => {
  expectType(price().digits()).toBe<number>();
  expectType(price().digits(0)).toBe<Price>();
  expectType(price().symbol("€")).toBe<Price>();
  expectType(price()(12.5)).toBe<string>();
  // @ts-expect-error
  price().digits("0");
});
