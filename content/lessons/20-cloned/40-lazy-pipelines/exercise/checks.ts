import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Readings } from "./starter.js";

function sensor() {
  const seen: number[] = [];
  const readings = new Readings(function* () {
    for (const value of [10, 20, 30, 40, 50]) {
      seen.push(value);
      yield value;
    }
  });
  return { readings, seen };
}

check("nothing is read before collect()", () => {
  const { readings, seen } = sensor();
  readings.map((n) => n * 2).takeWhile((n) => n < 50);
  expect(seen, "the values read").toEqual([]);
});

check("a run reads no further than it must", () => {
  const { readings, seen } = sensor();
  const low = readings.map((n) => n * 2).takeWhile((n) => n < 50);
  expect(low.collect(), "the result").toEqual([20, 40]);
  expect(seen, "the values read").toEqual([10, 20, 30]);
});

check("a pipeline can be collected twice", () => {
  const low = sensor().readings.takeWhile((n) => n < 30);
  expect(low.collect(), "the first run").toEqual([10, 20]);
  expect(low.collect(), "the second run").toEqual([10, 20]);
});

check("two branches each start from the beginning", () => {
  const base = sensor().readings.map((n) => n + 1);
  const short = base.takeWhile((n) => n < 20);
  const long = base.takeWhile((n) => n < 40);
  expect(short.collect(), "the first branch").toEqual([11]);
  expect(long.collect(), "the second branch").toEqual([11, 21, 31]);
});

checkTypes("map() can change the element type", () => {
  const labels = new Readings(() => [20]).map((n) => n.toFixed(1));
  expectType(labels.collect()).toBe<string[]>();
  // @ts-expect-error
  labels.map((label) => label.toFixed(1));
});
