import { Query } from "./query.js";

const user = { isAdmin: false };

let orders = new Query().where("paid");

if (!user.isAdmin) {
  // @warns discarded-result
  orders.where("customer_id = :me");
}

console.log(orders.toSql());
