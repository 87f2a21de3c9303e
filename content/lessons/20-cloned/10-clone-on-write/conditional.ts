import { Query } from "./query.js";

const user = { isAdmin: false };
const form = { largeOnly: false };

const orders = new Query()
  .where("paid")
  .when(!user.isAdmin, (query) => query.where("customer_id = :me"))
  .when(form.largeOnly, (query) => query.where("total > 500"));

console.log(orders.toSql());
