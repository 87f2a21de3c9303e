import type { Order, Orders } from "./orders.js";

function unpaidFor(orders: Orders, customer: string): number[] {
  const unpaid = orders.where("paid", false);
  // @warns discarded-result
  unpaid.where("customer", customer);
  return unpaid.ids();
}

function fake(rows: readonly Order[]): Orders {
  return {
    where: (column, value) =>
      fake(rows.filter((row) => row[column] === value)),
    ids: () => rows.map((row) => row.id),
  };
}

const orders = fake([
  { id: 1, customer: "Ada", paid: false },
  { id: 2, customer: "Ada", paid: true },
  { id: 3, customer: "Grace", paid: false },
]);

const ids = unpaidFor(orders, "Ada");
console.log(ids.join() === "1" ? "Test passed" : "Test failed", ids);
