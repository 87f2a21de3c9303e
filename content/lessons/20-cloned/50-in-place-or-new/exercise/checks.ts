import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Basket, combine } from "./starter.js";

check("plus() returns a new basket, and changes neither side", () => {
  const soup = new Basket(["leeks", "salt"]);
  const cake = new Basket(["eggs", "salt"]);
  expect(soup.plus(cake).list(), "the sum").toEqual(["leeks", "salt", "eggs", "salt"]);
  for (const sum of [soup.plus(cake), soup.plus(new Basket()), new Basket().plus(cake)])
    sum.addInPlace(new Basket(["tea"]));
  expect(soup.list(), "the left basket, after tea was added to sums,").toEqual(["leeks", "salt"]);
  expect(cake.list(), "the right basket, after tea was added to sums,").toEqual(["eggs", "salt"]);
});

check("addInPlace() is still the only way to change a basket", () => {
  const items = ["leeks"];
  const soup = new Basket(items);
  const cake = new Basket(["eggs"]);
  expect(soup.addInPlace(cake), "what addInPlace() returned").toBe(soup);
  expect(cake.list(), "the basket that was added").toEqual(["eggs"]);
  expect(items, "the array given to the constructor").toEqual(["leeks"]);
  soup.list().push("tea");
  expect(soup.list(), "the basket, after a push to what list() gave,").toEqual(["leeks", "eggs"]);
});

check("combine() keeps every item in order, and changes no input", () => {
  const soup = new Basket(["leeks", "salt"]);
  const baskets = [soup, new Basket(), new Basket(["eggs"]), soup, new Basket(["tea"])];
  expect(combine(baskets).list(), "the result").toEqual(["leeks", "salt", "eggs", "leeks", "salt", "tea"]);
  const inputs = baskets.map((basket) => basket.list());
  expect(inputs, "the inputs").toEqual([["leeks", "salt"], [], ["eggs"], ["leeks", "salt"], ["tea"]]);
});

check("combine() returns a new basket, even for one input or none", () => {
  const soup = new Basket(["leeks"]);
  expect(
    combine([soup])
      .addInPlace(new Basket(["tea"]))
      .list(),
    "one basket, with tea added,",
  ).toEqual(["leeks", "tea"]);
  expect(soup.list(), "the input").toEqual(["leeks"]);
  combine([]).addInPlace(soup);
  expect(combine([]).list(), "the result for no baskets").toEqual([]);
});

check("combine() takes thousands of baskets without calling plus()", () => {
  const { plus } = Basket.prototype;
  let calls = 0;
  Basket.prototype.plus = function (other) {
    calls++;
    return plus.call(this, other);
  };
  try {
    const all = combine(Array.from({ length: 2000 }, () => new Basket(["tea"])));
    expect(all.list().length, "the number of items").toBe(2000);
  } finally {
    Basket.prototype.plus = plus;
  }
  expect(calls, "the number of calls to plus()").toBe(0);
});

check("combine() does not copy the growing total in some other way", () => {
  const { list, addInPlace } = Basket.prototype;
  let copied = 0;
  Basket.prototype.list = function () {
    const items = list.call(this);
    copied += items.length;
    return items;
  };
  Basket.prototype.addInPlace = function (other) {
    copied += list.call(other).length;
    return addInPlace.call(this, other);
  };
  try {
    combine(Array.from({ length: 200 }, () => new Basket(["tea"])));
  } finally {
    Object.assign(Basket.prototype, { list, addInPlace });
  }
  expect(copied <= 2000 ? "a few times" : `${Math.round(copied / 200)} times`, "how often each of 200 items is copied").toBe(
    "a few times",
  );
});

checkTypes("combine() accepts a readonly array of baskets", () => {
  const baskets: readonly Basket[] = [new Basket().plus(new Basket())];
  expectType(combine(baskets)).toBe<Basket>();
  // @ts-expect-error
  combine(["leeks"]);
});
