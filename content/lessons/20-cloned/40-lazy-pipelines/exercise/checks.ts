import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Readings } from "./starter.js";

function sensor(values = [10, 20, 30, 0, 50]) {
  const seen: number[] = [];
  const readings = new Readings(function* () {
    for (const value of values) {
      seen.push(value);
      yield value;
    }
  });
  return { readings, seen };
}

check("nothing is read before collect()", () => {
  let reads = 0;
  const readings = new Readings(() => [++reads]);
  readings.map((n) => n * 2).takeWhile((n) => n < 50);
  readings.takeWhile((n) => n < 50).map((n) => n * 2);
  expect(reads, "the number of times that the source was read").toBe(0);
});

check("a run stops at the first reading that takeWhile() rejects", () => {
  const { readings, seen } = sensor();
  const low = readings.map((n) => n * 2).takeWhile((n) => n < 50);
  expect(low.map((n) => n + 1).collect(), "the result").toEqual([21, 41]);
  expect(seen, "the values read").toEqual([10, 20, 30]);
});

check("a run that rejects nothing gives every reading", () => {
  const all = sensor()
    .readings.takeWhile((n) => n < 99)
    .map((n) => (n === 20 ? undefined : n));
  expect(all.collect(), "the result").toEqual([10, undefined, 30, 0, 50]);
  expect(sensor([]).readings.map(String).takeWhile(Boolean).collect(), "the result with no readings").toEqual([]);
});

check("each collect() reads the sensor again, from the beginning", () => {
  const values = [10, 20, 30];
  const { readings } = sensor(values);
  const pipelines = [readings, readings.map((n) => n + 1), readings.takeWhile((n) => n < 30)];
  expect(
    pipelines.map((each) => each.collect()),
    "the first runs",
  ).toEqual([
    [10, 20, 30],
    [11, 21, 31],
    [10, 20],
  ]);
  values[0] = 5;
  expect(
    pipelines.map((each) => each.collect()),
    "the runs after the first reading became 5",
  ).toEqual([
    [5, 20, 30],
    [6, 21, 31],
    [5, 20],
  ]);
});

check("branches affect neither each other nor their base", () => {
  const base = sensor().readings.map((n) => n + 1);
  const short = base.takeWhile((n) => n < 20);
  const labels = base.map((n) => `${n}°`);
  expect(short.collect(), "the first branch").toEqual([11]);
  expect(labels.collect(), "the second branch").toEqual(["11°", "21°", "31°", "1°", "51°"]);
  expect(base.collect(), "the base").toEqual([11, 21, 31, 1, 51]);
});

checkTypes("map() can change the element type", () => {
  const labels = new Readings(() => [20]).map((n) => n.toFixed(1));
  expectType(labels.collect()).toBe<string[]>();
  expectType(
    labels
      .takeWhile((label) => label.length < 5)
      .map((label) => label === "")
      .collect(),
  ).toBe<boolean[]>();
  // @ts-expect-error
  labels.map((label) => label.toFixed(1));
});
