import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Basket, combine } from "./starter.js";

check("plus() changes neither basket, and addInPlace() changes its own", () => {
  const soup = new Basket(["leeks"]);
  const cake = new Basket(["eggs"]);
  expect(soup.plus(cake).list(), "the sum").toEqual(["leeks", "eggs"]);
  expect(soup.list(), "the left basket").toEqual(["leeks"]);
  expect(cake.list(), "the right basket").toEqual(["eggs"]);
  expect(soup.addInPlace(cake), "what addInPlace() returned").toBe(soup);
  expect(soup.list(), "the basket after addInPlace()").toEqual(["leeks", "eggs"]);
});

check("combine() keeps the order and changes no input", () => {
  const baskets = [new Basket(["leeks"]), new Basket(["eggs"]), new Basket(["tea"])];
  expect(combine(baskets).list(), "the result").toEqual(["leeks", "eggs", "tea"]);
  const inputs = baskets.map((basket) => basket.list());
  expect(inputs, "the inputs").toEqual([["leeks"], ["eggs"], ["tea"]]);
});

check("combine() returns a new basket, even for one input or none", () => {
  const soup = new Basket(["leeks"]);
  expect(combine([soup]) === soup, "combine([soup]) === soup").toBe(false);
  expect(combine([]).list(), "the result for no baskets").toEqual([]);
});

check("combine() does not copy its running total with plus()", () => {
  const { plus } = Basket.prototype;
  let calls = 0;
  Basket.prototype.plus = function (other) {
    calls++;
    return plus.call(this, other);
  };
  try {
    combine(Array.from({ length: 10 }, () => new Basket(["tea"])));
  } finally {
    Basket.prototype.plus = plus;
  }
  expect(calls, "the number of calls to plus()").toBe(0);
});

checkTypes("combine() accepts a readonly array of baskets", () => {
  const baskets: readonly Basket[] = [new Basket()];
  expectType(combine(baskets)).toBe<Basket>();
  // @ts-expect-error
  combine(["leeks"]);
});
