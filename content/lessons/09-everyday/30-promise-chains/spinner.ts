import { findOrder, priceOf } from "./shop.js";

let isSpinning = true;

const message = await findOrder(7)
  .then((order) => priceOf(order))
  .finally(() => (isSpinning = false))
  .then((total) => `To pay: ${total}`)
  .catch((error) => `Sorry: ${error.message}`);

console.log(message);
console.log("spinning:", isSpinning);
