import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Receipt } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));
const soldOut = new RangeError("Not sold here");

function shop() {
  const asked: string[] = [];
  const receipt = new Receipt(async (name) => {
    asked.push(name);
    await wait(name === "soup" ? 8 : 2);
    if (name === "caviar") throw soldOut;
    return name === "water" ? 0 : name.length;
  });
  return { asked, receipt };
}

async function errorOf(pending: unknown): Promise<unknown> {
  try {
    return `no error, but ${JSON.stringify(await pending)}`;
  } catch (error) {
    return error;
  }
}

check("lines come out in the order of the chain", async () => {
  const order = shop().receipt.note("table 2").item("soup").note("hot").item("water").item("water").note("thanks");
  expect(await order.print(), "the lines").toEqual(["table 2", "soup 4", "hot", "water 0", "water 0", "thanks"]);
  expect(await shop().receipt.print(), "the lines of an empty receipt").toEqual([]);
});

check("a failed look-up makes print() reject, and stops the later ones", async () => {
  const { asked, receipt } = shop();
  expect(await errorOf(receipt.item("tea").item("caviar").item("pie").print()), "the error").toBe(soldOut);
  await wait(10);
  expect(asked, "the names looked up").toEqual(["tea", "caviar"]);
});

check("nothing runs until the await, which gives the lines", async () => {
  const { asked, receipt } = shop();
  const order = receipt.item("soup").note("hot").item("pie");
  await wait(10);
  expect(asked, "the names looked up before the await").toEqual([]);
  expect(await order, "the awaited receipt").toEqual(["soup 4", "hot", "pie 3"]);
  expect(asked, "the names looked up by the await").toEqual(["soup", "pie"]);
});

check("awaiting the receipt fails just as print() does", async () => {
  const { asked, receipt } = shop();
  expect(await errorOf(receipt.item("caviar").item("pie")), "the error").toBe(soldOut);
  await wait(10);
  expect(asked, "the names looked up").toEqual(["caviar"]);
});

check("a receipt that is printed again has the same lines", async () => {
  const order = shop().receipt.item("soup").note("hot");
  await order.print();
  expect(await order.print(), "the lines of a second print()").toEqual(["soup 4", "hot"]);
  expect(await order, "the lines of an await after that").toEqual(["soup 4", "hot"]);
});

checkTypes("an awaited receipt is a string[]", async () => {
  const order = shop().receipt.item("pie").note("hot");
  expectType(order).toBe<Receipt>();
  expectType(await order).toBe<string[]>();
  expectType(await order.print()).toBe<string[]>();
});
