import { db } from "./db.js";

const query = db
  .selectFrom("orders")
  .select("id");

// @warns discarded-result
query.where("customer", "=", "Ada");

console.log(query.compile().sql);
