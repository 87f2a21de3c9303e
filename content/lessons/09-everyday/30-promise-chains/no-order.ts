import { findOrder, priceOf } from "./shop.js";

await findOrder(8)
  .then((order) => priceOf(order))
  .then((total) => console.log(`Charged ${total}`))
  .catch((error) => console.log(`Sorry: ${error.message}`))
  .then(() => console.log("Parcel sent"));
