import { findOrder, priceOf } from "./shop.js";

const bill = await findOrder(7)
  .then((order) => {
    priceOf(order);
  })
  .then((total) => `To pay: ${total}`);

console.log(bill);
