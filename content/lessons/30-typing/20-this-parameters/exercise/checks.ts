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

checkTypes("A detached charge() does not compile", () => {
  new Invoice().charge(80);
  const { charge } = new Invoice();
  // @ts-expect-error
  charge(80);
});

checkTypes("charge() still keeps a subclass", () => {
  expectType(new TaxInvoice().charge(80)).toBe<TaxInvoice>();
});

check("chargeAll() adds every amount and returns the invoice", () => {
  const invoice = new Invoice();
  expect(invoice.chargeAll([10, 20, 30]), "the result of chargeAll()").toBe(invoice);
  expect(invoice.total, "invoice.total").toBe(60);
});

check("discount() still lowers the total of the same object", () => {
  const quote = new Quote();
  expect(quote.discount(15), "the result of discount()").toBe(quote);
  expect(quote.total, "quote.total").toBe(85);
});
