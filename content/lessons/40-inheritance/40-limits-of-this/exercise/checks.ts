import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Secret, Setting } from "./starter.js";

check("a mapped secret stays hidden, and keeps its label", () => {
  const pin = new Secret("4821").named("PIN").map(Number);
  expect(pin.describe(), "describe()").toBe("PIN = ***");
  expect(pin, "the mapped secret").toBeInstanceOf(Secret);
  expect(new Secret(1).map(String).map(Number).describe(), "describe() after two maps").toBe("unnamed = ***");
});

check("the copy holds the new value, and matches() compares with it", () => {
  let calls = 0;
  const pin = new Secret("4821").map((text) => Number(text) + calls++);
  expect([pin.value, calls], "the copy's value, and the calls to the function,").toEqual([4821, 1]);
  expect([pin.matches(4821), pin.matches(1234)], "a right guess and a wrong one").toEqual([true, false]);
});

check("the original does not change", () => {
  for (const original of [new Secret("4821"), new Setting("4821")]) {
    expect(original.named("PIN"), "the result of named()").toBe(original);
    original.map(Number).named("copy");
    original.map((text) => text).named("copy");
    expect([original.label, original.value], "the original's label and value").toEqual(["PIN", "4821"]);
  }
});

check("a mapped setting is still a setting, and shows its value", () => {
  const port = new Setting("8080").named("PORT").map((text) => Number(text) + 1);
  expect(port.describe(), "describe()").toBe("PORT = 8081");
  expect(port, "the mapped setting").toBeInstanceOf(Setting);
});

checkTypes("map() keeps the class and changes the value's type", () => {
  expectType(new Secret("4821").map(Number).named("PIN")).toBe<Secret<number>>();
  expectType(new Secret(4821).map((pin) => pin > 0)).toBe<Secret<boolean>>();
  expectType(new Setting("8080").map(Number)).toBe<Setting<number>>();
});

checkTypes("matches() takes the new type, not the old", () => {
  const pin = new Secret("4821").map(Number);
  pin.matches(4821);
  // @ts-expect-error
  pin.matches("4821");
});
