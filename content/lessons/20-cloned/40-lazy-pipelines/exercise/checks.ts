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
  expect(low.map((n) => n + 1).collect(), "the readings doubled, taken while under 50, plus 1,").toEqual([21, 41]);
  expect(seen, "the values read from a sensor of 10, 20, 30, 0 and 50, of which 30 is the first to be rejected,").toEqual([10, 20, 30]);
});

check("a run that rejects nothing gives every reading", () => {
  const all = sensor()
    .readings.takeWhile((n) => n < 99)
    .map((n) => (n === 20 ? undefined : n));
  expect(all.collect(), "10, 20, 30, 0 and 50, with 20 mapped to undefined,").toEqual([10, undefined, 30, 0, 50]);
  expect(sensor([]).readings.map(String).takeWhile(Boolean).collect(), "the result with no readings").toEqual([]);
});

check("each collect() reads the sensor again, from the beginning", () => {
  for (const [step, add, first, second] of [
    ["no steps", (all: Readings<number>) => all, [10, 20, 30], [5, 20, 30]],
    ["map(n => n + 1)", (all: Readings<number>) => all.map((n) => n + 1), [11, 21, 31], [6, 21, 31]],
    ["takeWhile(n => n < 30)", (all: Readings<number>) => all.takeWhile((n) => n < 30), [10, 20], [5, 20]],
  ] as const) {
    const values = [10, 20, 30];
    const pipeline = add(sensor(values).readings);
    expect(pipeline.collect(), `the first collect() of 10, 20 and 30 with ${step}`).toEqual(first);
    values[0] = 5;
    expect(pipeline.collect(), `a second collect() with ${step}, once the sensor gives 5, 20 and 30,`).toEqual(second);
  }
});

check("branches affect neither each other nor their base", () => {
  const base = sensor().readings.map((n) => n + 1);
  const short = base.takeWhile((n) => n < 20);
  const labels = base.map((n) => `${n}°`);
  expect(short.collect(), "the branch that takes readings while they are under 20").toEqual([11]);
  expect(labels.collect(), "the branch that adds °, collected after the other,").toEqual(["11°", "21°", "31°", "1°", "51°"]);
  expect(base.collect(), "their base, collected after both,").toEqual([11, 21, 31, 1, 51]);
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
