import { check, checkTypes, expect, expectType } from "return-this/checks";
import { charged, Payment, withShipping } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

check("withShipping() gives a payment, and charges nothing", async () => {
  const before = charged.length;
  const payment = await withShipping("NZ");
  await wait(30);
  expect(charged.slice(before), "the charges").toEqual([]);
  expect(payment, "the awaited result").toBeInstanceOf(Payment);
});

check("execute() charges the total and gives the receipt", async () => {
  const [far, near] = await Promise.all([withShipping("NZ"), withShipping("FR")]);
  const before = charged.length;
  expect(await far.add(2500).add(100).execute(), "the receipt for 900, 2500 and 100").toBe("paid 3500");
  expect(charged.slice(before), "the charges").toEqual([3500]);
  expect(await near.execute(), "the receipt for shipping to France").toBe("paid 400");
});

check("a second execute() gives the same receipt, even before the first ends", async () => {
  const before = charged.length;
  const payment = new Payment().add(700);
  const receipts = await Promise.all([payment.execute(), payment.execute()]);
  receipts.push(await payment.execute());
  expect(receipts, "the receipts").toEqual(["paid 700", "paid 700", "paid 700"]);
  expect(charged.slice(before), "the charges").toEqual([700]);
});

check("each payment is charged once, whatever is added later", async () => {
  const before = charged.length;
  const [payment, twin] = [new Payment().add(700), new Payment().add(700)];
  await Promise.all([payment.execute(), twin.execute()]);
  expect(charged.slice(before), "the charges for two payments of 700").toEqual([700, 700]);
  try {
    payment.add(50);
  } catch {
    // A payment may refuse to change once it is charged.
  }
  expect(await payment.execute(), "the receipt after a late add()").toBe("paid 700");
  expect(charged.slice(before), "the charges after a late add()").toEqual([700, 700]);
});

checkTypes("a Payment survives await, and execute() is a promise", async () => {
  expectType(await withShipping("NZ")).toBe<Payment>();
  expectType(new Payment().add(700).execute()).toBe<Promise<string>>();
});
