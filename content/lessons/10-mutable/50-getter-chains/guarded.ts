import { Expectation } from "./expectation.js";

function expect(items: string[]): Expectation {
  return new Proxy(new Expectation(items), {
    get(target, name, proxy) {
      if (typeof name === "string" && !(name in target)) {
        throw new TypeError(`There is no step named ${name}`);
      }
      return Reflect.get(target, name, proxy);
    },
  });
}

expect(["tea"]).to.not.be.empty;
// @ts-expect-error TS2551
// @throws TypeError
expect(["tea"]).to.be.emtpy;
console.log("Test passed");
