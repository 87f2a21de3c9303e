import { Tally } from "./tally.js";

function total(days: readonly Tally[]): Tally {
  const sum = new Tally();
  for (const day of days) sum.addInPlace(day);
  return sum;
}

const monday = new Tally([["/home", 10]]);
const tuesday = new Tally([["/home", 5]]);
const wednesday = new Tally([["/home", 1]]);

const week = total([monday, tuesday, wednesday]);

console.log("week:", week.views("/home"));
console.log("Monday:", monday.views("/home"));
