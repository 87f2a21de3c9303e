import type { Orders } from "./orders.js";

function unpaidFor(orders: Orders, customer: string): number[] {
  const unpaid = orders.where("paid", false);
  unpaid.where("customer", customer);
  return unpaid.ids();
}

const calls: string[] = [];
const mock: Orders = {
  where(column, value) {
    calls.push(`${column} = ${value}`);
    return mock;
  },
  ids: () => [],
};

unpaidFor(mock, "Ada");
const passed = calls.join() === "paid = false,customer = Ada";
console.log(passed ? "Test passed" : "Test failed");
