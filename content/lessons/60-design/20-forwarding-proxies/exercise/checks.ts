import { check, checkTypes, expect, expectType } from "return-this/checks";
import { canvas as exported, Drawing, switchTo } from "./starter.js";

// A plug-in keeps the canvas that it was given when it started.
const canvas = exported;

check("circle() draws on the drawing that is active", () => {
  const logo = new Drawing();
  const poster = new Drawing();
  switchTo(logo);
  canvas.circle(1);
  switchTo(poster);
  canvas.circle(2).circle(3);
  switchTo(logo);
  canvas.circle(4);
  expect(logo.list(), "the first drawing").toEqual(["circle 1", "circle 4"]);
  expect(poster.list(), "the second drawing").toEqual(["circle 2", "circle 3"]);
});

check("list() gives a copy of the active drawing's shapes", () => {
  switchTo(new Drawing().circle(4));
  expect(canvas.list(), "canvas.list()").toEqual(["circle 4"]);
  switchTo(new Drawing().circle(5));
  canvas.list().pop();
  expect(canvas.list(), "canvas.list() after a switch, and a pop() of its result,").toEqual(["circle 5"]);
});

check("circle() returns the real drawing", () => {
  const logo = new Drawing();
  switchTo(logo);
  expect(canvas.circle(1), "what circle() returned").toBe(logo);
});

check("a drawing has discard() at run time, and canvas does not", () => {
  const logo = new Drawing().circle(1);
  switchTo(logo);
  let discard: unknown;
  try {
    discard = Reflect.get(canvas, "discard");
  } catch {
    // A proxy may refuse a name outright.
  }
  expect(typeof discard, "typeof canvas.discard").toBe("undefined");
  logo.discard();
  expect(logo.list(), "a drawing's shapes after its own discard()").toEqual([]);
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
