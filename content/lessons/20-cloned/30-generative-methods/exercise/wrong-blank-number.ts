import { Generative, generative } from "./generative.js";

export class Invoice extends Generative {
  lines: { item: string; cents: number }[] = [];
  percentOff = 0;
  number?: string;

  add = generative(function (this: Invoice, item: string, cents: number) {
    this.lines.push({ item, cents });
  }, notIssued);

  discount = generative(function (this: Invoice, percent: number) {
    this.percentOff = percent;
  }, notIssued);

  issue = generative(function (this: Invoice, number: string) {
    this.number = number;
  }, notIssued);

  total(): number {
    const cents = this.lines.reduce((sum, line) => sum + line.cents, 0);
    return Math.round((cents * (100 - this.percentOff)) / 100);
  }
}

function notIssued(invoice: Invoice): void {
  if (invoice.number) {
    throw new Error(`Invoice ${invoice.number} is already issued.`);
  }
}

const draft = new Invoice().add("Hosting", 2000);
const offer = draft.discount(10);
console.log("draft:", draft.total());
console.log("offer:", offer);
