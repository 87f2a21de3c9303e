import { check, checkTypes, expect, expectType } from "return-this/checks";
import { pipe, uniqueBy } from "./starter.js";

const names = () => ["Ada", "Grace", "ADA", "Alan", "grace"];
const ignoringCase = () => uniqueBy((name: string) => name.toLowerCase());

check("uniqueBy keeps the first item for each key, in order", () => {
  expect(pipe(names(), ignoringCase()), "the unique names").toEqual(["Ada", "Grace", "Alan"]);
  const mixed = [0, "0", "", 0, "", 1];
  expect(pipe(mixed, uniqueBy((key: unknown) => key)), 'the unique keys of 0, "0", "", 0, "" and 1').toEqual([0, "0", "", 1]);
});

check("uniqueBy leaves its input alone", () => {
  const input = names();
  pipe(input, ignoringCase());
  expect(input, "the input").toEqual(names());
});

check("one step can be used in two pipes", () => {
  const step = ignoringCase();
  pipe(names(), step);
  expect(pipe(["Ada", "Edsger"], step), "the second pipe's result").toEqual(["Ada", "Edsger"]);
});

check("pipe runs three steps in order", () => {
  const initials = pipe(names(), ignoringCase(), (all) => all.map((name) => name[0]), (all) => all.join(""));
  expect(initials, "the initials").toBe("AGA");
});

checkTypes("uniqueBy learns the item type from the pipe", () => {
  expectType(pipe([{ id: 1 }], uniqueBy((user) => user.id))).toBe<{ id: number }[]>();
  // @ts-expect-error
  pipe([{ id: 1 }], uniqueBy((user) => user.name));
});

checkTypes("each of up to three steps must fit the one before", () => {
  expectType(pipe("a b", (text) => text.split(" "), (words) => words.length)).toBe<number>();
  expectType(pipe("a b", (text) => text.split(" "), (words) => words.length, (n) => n > 1)).toBe<boolean>();
  // @ts-expect-error
  pipe("a b", (text) => text.split(" "), (words) => words.length, (text: string) => text.trim());
  // @ts-expect-error
  pipe("a b", (text) => text.split(" "), (n: number) => n + 1, (n) => n > 1);
});
