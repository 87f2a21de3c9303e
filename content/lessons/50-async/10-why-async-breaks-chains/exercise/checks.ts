import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Email, sendFiles } from "./starter.js";

check("to() returns the email, not a promise", () => {
  const email = new Email();
  expect(email.to("ada@example.com"), "the result of to()").toBe(email);
});

check("awaiting attach() gives the email, with the file on it", async () => {
  const email = new Email();
  const attached = await email.attach("bill.pdf");
  expect(attached, "the result of await attach()").toBe(email);
  expect(await email.send(), "the receipt").toContain("bill.pdf");
});

check("sendFiles() sends every file, in the order given", async () => {
  const receipt = await sendFiles("bo@example.com", ["map.pdf", "route.csv"]);
  expect(receipt, "the receipt").toBe("bo@example.com: [map.pdf, route.csv]");
});

checkTypes("to() is typed this, and attach() Promise<this>", () => {
  class Reply extends Email {
    thread = 1;
  }
  expectType(new Reply().to("ada@example.com")).toBe<Reply>();
  expectType(new Reply().attach("bill.pdf")).toBe<Promise<Reply>>();
});
