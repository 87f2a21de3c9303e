import { db } from "./db.js";

const byAda = db
  .selectFrom("orders")
  .select("id")
  .where("customer", "=", "Ada");

const large = byAda
  .select("total")
  .where("total", ">", 100);

console.log(byAda.compile().sql);
console.log(large.compile().sql);

const rows = await large.execute();
//    ^?
