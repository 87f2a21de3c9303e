import { orders } from "./orders.js";

const guests = orders
  .map((order) => order.customer)
  .push("the staff")
  // @ts-expect-error TS2339 push returns a number
  // @throws TypeError
  .join(", ");

console.log(guests);
