import { orders } from "./orders.js";

const preview = orders
  .filter((order) => order.paid)
  .map((order) => {
    order.total -= 10;
    return order;
  });

console.log("Ada would pay", preview[0].total);
console.log("Ada is charged", orders[0].total);
