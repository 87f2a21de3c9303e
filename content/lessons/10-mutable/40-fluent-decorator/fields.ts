import { fluent } from "./fluent.js";

class Chart {
  readonly bars = new Map<string, number>();

  bar = fluent(function (this: Chart, label: string, value: number) {
    this.bars.set(label, value);
  });

  clear(): this {
    this.bars.clear();
    return this;
  }
}

class SalesChart extends Chart {
  refund(amount: number) {
    // @ts-expect-error TS2855 super reaches methods, not fields
    return super.bar("Refunds", -amount);
  }
}

const sales = new Chart();
const costs = new Chart();

console.log("one clear for both:", sales.clear === costs.clear);
console.log("one bar for both:", sales.bar === costs.bar);
