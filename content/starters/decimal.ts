// plus() returns a new number, so a total that drops it stays at zero.
import { Decimal } from "decimal.js";

const total = new Decimal(0);

for (const price of ["0.10", "0.20"]) {
  // Try `let total` above, and `total =` here.
  // @warns discarded-result
  total.plus(price);
}

console.log(total.toFixed(2));
