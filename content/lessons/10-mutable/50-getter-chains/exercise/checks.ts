import { check, checkTypes, expect, expectType } from "return-this/checks";
import { status, type StatusCheck } from "./starter.js";

const good = [200, 204, 299];
const bad = [199, 300, 404];

check("ok() throws, with the code, unless it is 200 to 299", () => {
  for (const code of good) expect(() => status(code).is.ok(), `status(${code}).is.ok()`).not.toThrow();
  for (const code of bad) expect(() => status(code).is.ok(), `status(${code}).is.ok()`).toThrow(String(code));
});

check("not reverses the check", () => {
  for (const code of bad) expect(() => status(code).is.not.ok(), `status(${code}).is.not.ok()`).not.toThrow();
  for (const code of good) expect(() => status(code).is.not.ok(), `status(${code}).is.not.ok()`).toThrow(String(code));
});

check("a second not undoes the first", () => {
  expect(() => status(200).not.is.not.ok(), "status(200).not.is.not.ok()").not.toThrow();
  expect(() => status(404).not.not.ok(), "status(404).not.not.ok()").toThrow("404");
});

check("a misspelt name throws an error that names it", () => {
  expect(() => Reflect.get(status(200), "iss"), "reading status(200).iss").toThrow("iss");
});

check("so does one later in the chain", () => {
  expect(() => Reflect.get(status(200).is, "nto"), "reading status(200).is.nto").toThrow("nto");
  expect(() => Reflect.get(status(200).not, "okay"), "reading status(200).not.okay").toThrow("okay");
});

checkTypes("the compiler knows the steps, and refuses other names", () => {
  expectType(status(404).is.not).toBe<StatusCheck>();
  status(404).is.not.ok();
  // @ts-expect-error
  status(404).is.nto;
});
