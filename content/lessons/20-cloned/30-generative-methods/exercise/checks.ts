import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Invoice } from "./starter.js";

const hosting = () => new Invoice().add("Hosting", 2000);

check("no step changes the draft", () => {
  const draft = hosting();
  draft.discount(10)?.add("Domain", 1000);
  draft.add("Backups", 500);
  expect(draft.total(), "the draft's total").toBe(2000);
  expect(draft.lines, "the draft's lines").toEqual([{ item: "Hosting", cents: 2000 }]);
});

check("discount() returns a discounted copy", () => {
  const offer = hosting().discount(10);
  expect(offer, "what discount() returned").toBeInstanceOf(Invoice);
  expect(offer.add("Domain", 1000).total(), "the total with one more line").toBe(2700);
  expect(offer.discount(25).total(), "the total after a second discount, which replaces the first,").toBe(1500);
  expect(offer.discount(0).total(), "the total after a second discount of 0").toBe(2000);
  expect(offer.issue("2041").total(), "the total once issued").toBe(1800);
});

check("total() still rounds to the nearest cent", () => {
  expect(new Invoice().add("Domain", 999).discount(10).total(), "999 less 10%").toBe(899);
  expect(new Invoice().add("Domain", 991).discount(10).total(), "991 less 10%").toBe(892);
});

check("an issued invoice refuses every step, and stays as it was", () => {
  const issued = hosting().issue("2041");
  expect(() => issued.add("Domain", 1000), "add() after issue()").toThrow();
  expect(() => issued.discount(10), "discount() after issue()").toThrow();
  expect(() => issued.issue("2042"), "a second issue()").toThrow();
  expect(() => issued.issue("2041"), "a second issue() with the same number").toThrow();
  expect(() => hosting().issue("").add("Domain", 1000), 'issue("") and then add()').toThrow();
  expect([issued.number, issued.total()], "its number and total").toEqual(["2041", 2000]);
});

check("the draft is still open after a copy is issued", () => {
  const draft = hosting();
  expect(draft.issue("2041").number, "the issued number").toBe("2041");
  expect(draft.number, "the draft's number").toBe(undefined);
  const next = draft.add("Domain", 1000).discount(10).issue("2042");
  expect([next.number, next.total()], "the next invoice's number and total").toEqual(["2042", 2700]);
});

checkTypes("discount() takes a number and returns an Invoice", () => {
  expectType(new Invoice().discount(10)).toBe<Invoice>();
  expectType(new Invoice().add("Hosting", 2000).issue("2041")).toBe<Invoice>();
  // @ts-expect-error
  new Invoice().discount("10%");
});
