import { isFree, seats } from "./seats.js";

const tickets = seats
  .filter(isFree)
  .map((seat) => `A${seat}`)
  .slice(0, 2);

console.log(tickets);
