import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Field, PasswordField } from "./starter.js";

class PinField extends PasswordField {
  digitsOnly = true;
}

checkTypes("required() and requiredIf() keep the subclass", () => {
  expectType(new PasswordField("password").required()).toBe<PasswordField>();
  expectType(new PasswordField("password").requiredIf(true)).toBe<PasswordField>();
  expectType(new Field("city").required()).toBe<Field>();
});

checkTypes("Every step keeps a subclass written later", () => {
  expectType(new PinField("pin").required()).toBe<PinField>();
  expectType(new PinField("pin").requiredIf(true)).toBe<PinField>();
  expectType(new PinField("pin").minLength(4)).toBe<PinField>();
});

checkTypes("confirmation() is typed as a plain Field", () => {
  expectType(new PasswordField("password").confirmation()).toBe<Field>();
});

check("The steps still add their rules to the same field", () => {
  const field = new PasswordField("password");
  expect(field.minLength(8).requiredIf(false).requiredIf(true), "the chain's result").toBe(field);
  expect(field.rules, "field.rules").toEqual(["at least 8 characters", "required"]);
});

check("confirmation() still makes a separate, plain field", () => {
  const again = new PasswordField("password").confirmation();
  expect(again, "the confirmation").not.toBeInstanceOf(PasswordField);
  expect(again.name, "its name").toBe("confirm password");
});
