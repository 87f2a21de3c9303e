import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Secret, Setting } from "./starter.js";

check("A mapped secret stays hidden, and keeps its label", () => {
  const pin = new Secret("4821").named("PIN").map(Number);
  expect(pin.describe(), "describe()").toBe("PIN = ***");
  expect(pin, "the mapped secret").toBeInstanceOf(Secret);
});

check("map() changes the value of the copy only", () => {
  const text = new Secret("4821");
  expect(text.map(Number).value, "the copy's value").toBe(4821);
  expect(text.value, "the original's value").toBe("4821");
});

check("A mapped setting still shows its value", () => {
  const port = new Setting("8080").named("PORT").map(Number);
  expect(port.describe(), "describe()").toBe("PORT = 8080");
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
