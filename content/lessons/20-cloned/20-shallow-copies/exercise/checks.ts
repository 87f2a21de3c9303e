import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Chart } from "./starter.js";

check("each branch has its own series", () => {
  const base = new Chart().plot("average");
  const rain = base.plot("rainfall");
  const sun = base.plot("sunshine");
  expect(base.series, "the base's series").toEqual(["average"]);
  expect(rain.series, "the first branch's series").toEqual(["average", "rainfall"]);
  expect(sun.series, "the second branch's series").toEqual(["average", "sunshine"]);
});

check("each branch has its own labels", () => {
  const base = new Chart().label("x", "month").label("y", "mm");
  const hours = base.label("y", "hours");
  const weekly = base.label("x", "week");
  expect(base.caption(), "the base's caption").toBe("mm by month");
  expect(hours.caption(), "the first branch's caption").toBe("hours by month");
  expect(weekly.caption(), "the second branch's caption").toBe("mm by week");
});

check("a copy keeps what came before it", () => {
  const chart = new Chart().label("x", "month").plot("rainfall").label("y", "mm");
  expect(chart.series, "the series").toEqual(["rainfall"]);
  expect(chart.caption(), "the caption").toBe("mm by month");
});

checkTypes("series can be read, but not pushed to", () => {
  const chart = new Chart().plot("rainfall");
  expectType(chart.series.map((name) => name)).toBe<string[]>();
  // @ts-expect-error
  chart.series.push("sunshine");
});
