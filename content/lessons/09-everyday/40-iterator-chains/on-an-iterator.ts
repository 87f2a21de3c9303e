import { isFree, seats } from "./seats.js";

const tickets = seats
  .values()
  .filter(isFree)
  .map((seat) => `A${seat}`)
  .take(2)
  .toArray();

console.log(tickets);
