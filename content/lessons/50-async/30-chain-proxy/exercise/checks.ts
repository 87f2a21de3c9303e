import { check, checkTypes, expect, expectType } from "return-this/checks";
import { chain } from "./starter.js";
import { Stock } from "./stock.js";

check("the chain carries on after a step that returns nothing", async () => {
  const units = await chain(new Stock()).clear().receive(9).ship(2).count();
  expect(units, "the count").toBe(7);
});

check("a chain that ends with such a step gives the object", async () => {
  const stock = new Stock();
  expect(await chain(stock).ship(1), "the awaited chain").toBe(stock);
});

check("0 and null are still values", async () => {
  expect(await chain(new Stock()).count(), "the count").toBe(0);
  expect(await chain(new Stock()).nextDelivery(), "the delivery").toBe(null);
});

check("a step after a value is still rejected", async () => {
  const ended: object = chain(new Stock()).count();
  const clear: () => unknown = Reflect.get(ended, "clear");
  await expect(clear.call(ended), "count().clear()").toReject("clear");
});

checkTypes("the types carry on after void, and end after a value", async () => {
  expectType(await chain(new Stock()).clear().ship(2)).toBe<Stock>();
  expectType(await chain(new Stock()).ship(2).count()).toBe<number>();
  // @ts-expect-error
  chain(new Stock()).count().clear();
});
