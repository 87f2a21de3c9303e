// push() reads like an array's but returns a new list, so the basket stays.
import { List } from "immutable";

const basket = List(["tea"]).push("milk");

// Try moving this step into the chain above.
// @warns discarded-result
basket.push("scones");

console.log(basket.toArray());
