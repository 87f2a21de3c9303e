import { Expectation } from "./expectation.js";

const check = new Expectation(["tea"]).to.not;

console.log("debugging:", check.not.negated);

// @throws Error
check.be.empty;
console.log("Test passed");
