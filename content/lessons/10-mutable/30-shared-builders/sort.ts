const totals = [250, 40, 90];

const lowestFirst = totals.sort((a, b) => a - b);
// @warns reused-builder
const highestFirst = totals.sort((a, b) => b - a);

console.log("lowest first:", lowestFirst);
console.log("highest first:", highestFirst);
console.log("as entered:", totals);
