import { expect, test } from "vitest";
import { fluent } from "./fluent.js";

class Counter {
  #total = 0;
  add = fluent(function (this: Counter, amount: number, times: number = 1) {
    if (amount < 0) throw new RangeError("negative");
    this.#total += amount * times;
  });
  reset = fluent(() => {
    this.#total = 0;
  });
  get total(): number {
    return this.#total;
  }
}

test("passes arguments on, reaches #private fields and returns the receiver", () => {
  const counter = new Counter();
  expect(counter.add(2).add(3, 4)).toBe(counter);
  expect(counter.total).toBe(14);
});

test("wraps an arrow function in a field", () => {
  expect(new Counter().add(5).reset().add(1).total).toBe(1);
});

test("acts on the receiver of the call, not the object that holds the field", () => {
  const [owner, other] = [new Counter(), new Counter()];
  expect(owner.add.call(other, 7)).toBe(other);
  expect([owner.total, other.total]).toEqual([0, 7]);
});

test("lets an error through", () => {
  expect(() => new Counter().add(-1)).toThrow(RangeError);
});

test("refuses a detached call before changing anything", () => {
  const counter = new Counter().add(5);
  const { reset } = counter;
  expect(() => reset()).toThrow("called without its object");
  expect(counter.total).toBe(5);
});
