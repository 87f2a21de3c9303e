import { check, checkTypes, expect, expectType } from "return-this/checks";
import { charged, Payment, withShipping } from "./starter.js";

check("withShipping() gives a payment, and charges nothing", async () => {
  const before = charged.length;
  const payment = await withShipping("NZ");
  expect(charged.slice(before), "the charges").toEqual([]);
  expect(payment, "the awaited result").toBeInstanceOf(Payment);
});

check("execute() charges the total and gives the receipt", async () => {
  const payment = await withShipping("NZ");
  const before = charged.length;
  expect(await payment.add(2500).execute(), "the receipt").toBe("paid 3400");
  expect(charged.slice(before), "the charges").toEqual([3400]);
});

check("each payment is charged once, however often it is executed", async () => {
  const before = charged.length;
  const payment = new Payment().add(700);
  const receipts = await Promise.all([payment.execute(), payment.execute()]);
  receipts.push(await payment.execute());
  await new Payment().add(50).execute();
  expect(charged.slice(before), "the charges").toEqual([700, 50]);
  expect(receipts, "the receipts").toEqual(["paid 700", "paid 700", "paid 700"]);
});

checkTypes("a Payment survives await, and execute() is a promise", async () => {
  expectType(await withShipping("NZ")).toBe<Payment>();
  expectType(new Payment().add(700).execute()).toBe<Promise<string>>();
});
