// A step returns a new result, so a dropped andThen() loses its error.
import { err, ok, type Result } from "neverthrow";

function inStock(count: number): Result<number, string> {
  return count <= 3 ? ok(count) : err("Only 3 are left");
}

const order = ok("5").map(Number);

// Try moving this step into the chain above.
// @warns discarded-result
order.andThen(inStock);

console.log(order.isOk() ? "Order placed" : "Order refused");
