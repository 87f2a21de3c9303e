import { Query } from "./query.js";

const unpaid = new Query().where("paid = false");

const small = unpaid.where("total < 100");
// @warns reused-builder
const large = unpaid.where("total >= 100");

console.log(small.toSql());
console.log(large.toSql());
