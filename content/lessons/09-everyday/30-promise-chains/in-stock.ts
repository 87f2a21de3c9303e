import { inStock } from "./shop.js";

const basket = ["tea", "coffee"];

const available = basket.filter(async (item) => await inStock(item));

console.log(available);
