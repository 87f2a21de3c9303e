import { Tally } from "./tally.js";

const monday = new Tally([["/home", 10]]);
const tuesday = new Tally([["/home", 5]]);
const wednesday = new Tally([["/home", 1]]);
const days = [monday, tuesday, wednesday];

const week = days.reduce((sum, day) => sum.addInPlace(day));

console.log("week:", week.views("/home"));
console.log("Monday:", monday.views("/home"));
