// A second where() replaces the first, so every shop's orders come back.
import { eq } from "drizzle-orm";
import { integer, pgTable, QueryBuilder, text } from "drizzle-orm/pg-core";

const orders = pgTable("orders", {
  shop: integer("shop"),
  state: text("state"),
});

const ofShop = new QueryBuilder()
  .select()
  .from(orders)
  .$dynamic()
  .where(eq(orders.shop, 4));

// Try one where(), with and(…) around both conditions.
// @warns overwritten-step
const open = ofShop.where(eq(orders.state, "open"));

console.log(open.toSQL());
