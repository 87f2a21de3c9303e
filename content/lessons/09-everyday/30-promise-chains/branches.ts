import { priceOf } from "./shop.js";

const price = priceOf({ teas: 3 });

const discounted = price.then((total) => total - 10);
const posted = price.then((total) => total + 4);

console.log("with the discount:", await discounted);
console.log("and the postage:", await posted);
