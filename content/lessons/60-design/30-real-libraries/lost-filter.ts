import { db } from "./db.js";

const query = db
  .selectFrom("orders")
  .select("id")
  .where("customer", "=", "Ada");

// @warns discarded-result
query.where("total", ">", 100);

const page = query.limit(10);

console.log("the same object:", page === query); // false
console.log(page.compile().sql.replace('select "id" from "orders" ', ""));
