import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Invoice, Quote } from "./starter.js";

class TaxInvoice extends Invoice {
  taxRate = 0.2;
}

checkTypes("discount() returns the type it was called on", () => {
  expectType(new Quote().discount(5)).toBe<Quote>();
  expectType(new Invoice().discount(5)).toBe<Invoice>();
  expectType(new TaxInvoice().discount(5)).toBe<TaxInvoice>();
});

checkTypes("a detached charge() does not compile", () => {
  new Invoice().charge(80);
  const { charge } = new Invoice();
  // @ts-expect-error
  charge(80);
});

checkTypes("charge() and chargeAll() still keep a subclass", () => {
  expectType(new TaxInvoice().charge(80)).toBe<TaxInvoice>();
  expectType(new TaxInvoice().chargeAll([80])).toBe<TaxInvoice>();
});

check("charge() and chargeAll() add every amount, and return the invoice", () => {
  const invoice = new Invoice();
  const amounts = [10, 20, 20];
  expect(invoice.charge(5), "the result of charge()").toBe(invoice);
  expect(invoice.chargeAll(amounts), "the result of chargeAll()").toBe(invoice);
  expect(invoice.chargeAll([]), "the result of chargeAll([])").toBe(invoice);
  invoice.charge(1);
  expect(invoice.total, "the total of 5, 10, 20, 20 and 1").toBe(56);
  expect(amounts, "the amounts afterwards").toEqual([10, 20, 20]);
});

check("discount() still lowers the total of the same object", () => {
  const quote = new Quote();
  expect(quote.discount(15), "the result of discount()").toBe(quote);
  expect([quote.total, quote.validDays], "the quote's total and validDays").toEqual([85, 30]);
  const invoice = new Invoice().charge(80);
  expect(invoice.discount(5), "the result of discount()").toBe(invoice);
  expect(invoice.total, "the invoice's total").toBe(75);
});
