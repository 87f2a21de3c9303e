import { Tally } from "./tally.js";

const monday = new Tally([["/home", 10]]);
const tuesday = new Tally([["/home", 5]]);
const wednesday = new Tally([["/home", 1]]);

const week = monday
  .plus(tuesday)
  .plus(wednesday);

console.log("week:", week.views("/home"));
console.log("Monday:", monday.views("/home"));
