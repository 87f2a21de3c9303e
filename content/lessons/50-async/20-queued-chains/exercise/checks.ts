import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Receipt } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

function shop() {
  const asked: string[] = [];
  const receipt = new Receipt(async (name) => {
    asked.push(name);
    await wait(name === "soup" ? 40 : 10);
    if (name === "caviar") throw new Error("Not sold here");
    return name.length;
  });
  return { asked, receipt };
}

check("lines come out in the order of the chain", async () => {
  const { receipt } = shop();
  const lines = await receipt.item("soup").note("hot").item("pie").print();
  expect(lines, "the lines").toEqual(["soup 4", "hot", "pie 3"]);
});

check("a failed look-up stops the later ones", async () => {
  const { asked, receipt } = shop();
  const printing = receipt.item("caviar").item("pie").print();
  await expect(printing, "print()").toReject("Not sold here");
  expect(asked, "the names looked up").toEqual(["caviar"]);
});

check("nothing runs until the await, which gives the lines", async () => {
  const { asked, receipt } = shop();
  const order = receipt.item("pie");
  await wait(20);
  expect(asked, "the names looked up before the await").toEqual([]);
  expect(await order, "the awaited receipt").toEqual(["pie 3"]);
});

check("awaiting the receipt rejects when a look-up fails", async () => {
  const order = shop().receipt.item("caviar");
  await expect(order, "the awaited receipt").toReject("Not sold here");
});

checkTypes("an awaited receipt is a string[]", async () => {
  const order = shop().receipt.item("pie").note("hot");
  expectType(order).toBe<Receipt>();
  expectType(await order).toBe<string[]>();
});
