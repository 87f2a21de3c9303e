import { check, checkTypes, expect, expectType } from "return-this/checks";
import { checkout, type Shop } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

function shopThatFails(at?: "stock" | "charge") {
  const events: string[] = [];
  const charges: string[][] = [];
  const shop: Shop = {
    async inStock(item) {
      await wait(item === "tea" ? 6 : 1);
      if (at === "stock") throw new Error("Warehouse closed");
      return item !== "coffee";
    },
    async charge(items) {
      charges.push([...items]);
      await wait(4);
      events.push("charge ended");
      if (at === "charge") throw new Error("Card declined");
      return "R-1";
    },
    unlockBasket: () => void events.push("unlocked"),
  };
  return { shop, events, charges };
}

check("one charge is made, for the items in stock, in the basket's order", async () => {
  const { shop, charges } = shopThatFails();
  const basket = ["tea", "coffee", "buns", "tea"];
  await checkout(shop, basket);
  expect(charges, "the charges").toEqual([["tea", "buns", "tea"]]);
  expect(basket, "the basket afterwards").toEqual(["tea", "coffee", "buns", "tea"]);
});

check("a charge that succeeds gives its receipt", async () => {
  expect(await checkout(shopThatFails().shop, ["tea"]), "the result").toBe("Paid: R-1");
});

check("a charge that fails gives the error's message", async () => {
  expect(await checkout(shopThatFails("charge").shop, ["tea"]), "the result").toBe("Failed: Card declined");
});

check("so does a stock check that fails, and nothing is charged", async () => {
  const { shop, charges } = shopThatFails("stock");
  expect(await checkout(shop, ["tea"]), "the result").toBe("Failed: Warehouse closed");
  expect(charges, "the charges").toEqual([]);
});

check("the basket is unlocked once, after the charge, whatever happens", async () => {
  for (const [at, story, wanted] of [
    [undefined, "when all goes well", ["charge ended", "unlocked"]],
    ["charge", "when the charge fails", ["charge ended", "unlocked"]],
    ["stock", "when the stock check fails", ["unlocked"]],
  ] as const) {
    const { shop, events } = shopThatFails(at);
    await checkout(shop, ["tea"]);
    expect(events, `the events ${story}`).toEqual(wanted);
  }
});

checkTypes("checkout() gives a Promise<string>", () => {
  expectType(checkout(shopThatFails().shop, [])).toBe<Promise<string>>();
});
