// A chain does nothing until value(), so no reminder is sent.
import _ from "lodash";

const invoices = [
  { customer: "Ada", isPaid: false },
  { customer: "Grace", isPaid: true },
];
const reminded: string[] = [];

// Try .value() at the end.
// @warns unawaited-chain
_.chain(invoices)
  .filter((invoice) => !invoice.isPaid)
  .each((invoice) => reminded.push(invoice.customer));

console.log("Reminded:", reminded);
