import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Invoice } from "./starter.js";

const hosting = () => new Invoice().add("Hosting", 2000);

check("discount() leaves the draft alone", () => {
  const draft = hosting();
  draft.discount(10);
  expect(draft.total(), "the draft's total").toBe(2000);
});

check("discount() returns a discounted copy", () => {
  const offer = hosting().discount(10);
  expect(offer, "what discount() returned").toBeInstanceOf(Invoice);
  expect(offer.add("Domain", 1000).total(), "the total with one more line").toBe(2700);
});

check("an issued invoice refuses every step", () => {
  const issued = hosting().issue("2041");
  expect(() => issued.add("Domain", 1000), "add() after issue()").toThrow();
  expect(() => issued.discount(10), "discount() after issue()").toThrow();
  expect(() => issued.issue("2042"), "a second issue()").toThrow();
  expect(issued.total(), "the issued total").toBe(2000);
});

check("the draft is still open after a copy is issued", () => {
  const draft = hosting();
  expect(draft.issue("2041").number, "the issued number").toBe("2041");
  expect(draft.add("Domain", 1000).total(), "the draft with one more line").toBe(3000);
});

checkTypes("discount() takes a number and returns an Invoice", () => {
  expectType(new Invoice().discount(10)).toBe<Invoice>();
  // @ts-expect-error
  new Invoice().discount("10%");
});
