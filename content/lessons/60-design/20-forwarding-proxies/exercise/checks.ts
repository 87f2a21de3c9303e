import { check, checkTypes, expect, expectType } from "return-this/checks";
import { canvas, Drawing, switchTo } from "./starter.js";

check("circle() draws on the drawing that is active", () => {
  const logo = new Drawing();
  const poster = new Drawing();
  switchTo(logo);
  canvas.circle(1);
  switchTo(poster);
  canvas.circle(2).circle(3);
  expect(logo.list(), "the first drawing").toEqual(["circle 1"]);
  expect(poster.list(), "the second drawing").toEqual(["circle 2", "circle 3"]);
});

check("list() reads the drawing that is active", () => {
  switchTo(new Drawing().circle(4));
  expect(canvas.list(), "canvas.list()").toEqual(["circle 4"]);
});

check("circle() returns the real drawing", () => {
  const logo = new Drawing();
  switchTo(logo);
  expect(canvas.circle(1), "what circle() returned").toBe(logo);
});

check("canvas has no discard() at run time", () => {
  expect(typeof Reflect.get(canvas, "discard"), "typeof canvas.discard").toBe("undefined");
});

checkTypes("canvas keeps the types of circle() and list()", () => {
  expectType(canvas.circle(1)).toBe<Drawing>();
  expectType(canvas.list()).toBe<string[]>();
  // @ts-expect-error
  canvas.circle("large");
});

checkTypes("canvas.discard() does not compile", () => {
  new Drawing().discard();
  // @ts-expect-error
  canvas.discard();
});
