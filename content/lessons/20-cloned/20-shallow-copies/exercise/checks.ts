import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Chart } from "./starter.js";

check("each branch has its own series", () => {
  const base = new Chart().plot("average");
  const rain = base.plot("rainfall");
  const twice = base.label("x", "month").plot("average");
  expect(base.series, "the base's series").toEqual(["average"]);
  expect(rain.series, "the first branch's series").toEqual(["average", "rainfall"]);
  expect(twice.series, "the second branch's series").toEqual(["average", "average"]);
});

check("each branch has its own labels", () => {
  const base = new Chart().label("x", "month").label("y", "mm");
  const hours = base.label("y", "hours");
  const weekly = base.plot("rainfall").label("x", "week");
  expect(base.caption(), "the base's caption").toBe("mm by month");
  expect(hours.caption(), "the first branch's caption").toBe("hours by month");
  expect(weekly.caption(), "the second branch's caption").toBe("mm by week");
});

check("a copy keeps what came before it", () => {
  const chart = new Chart().label("x", "month").plot("rainfall").label("y", "mm");
  expect(chart.series, "the series").toEqual(["rainfall"]);
  expect(chart.caption(), "the caption").toBe("mm by month");
});

check("an empty chart stays empty", () => {
  const empty = new Chart();
  empty.plot("rainfall");
  empty.label("x", "month");
  empty.label("y", "mm");
  for (const chart of [empty, new Chart()]) {
    expect(chart.series, "its series").toEqual([]);
    expect(chart.caption(), "its caption").toBe(" by ");
  }
});

checkTypes("series can be read, but not pushed to", () => {
  const chart = new Chart().plot("rainfall");
  expectType(chart.series.map((name) => name)).toBe<string[]>();
  // @ts-expect-error
  chart.series.push("sunshine");
});

checkTypes("the steps still return a Chart, and label() takes only x or y", () => {
  expectType(new Chart().plot("rainfall").label("x", "month")).toBe<Chart>();
  // @ts-expect-error
  new Chart().label("z", "depth");
});
