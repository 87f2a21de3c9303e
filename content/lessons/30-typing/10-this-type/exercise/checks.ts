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

checkTypes("every step keeps a subclass written later", () => {
  expectType(new PinField("pin").required()).toBe<PinField>();
  expectType(new PinField("pin").requiredIf(true)).toBe<PinField>();
  expectType(new PinField("pin").minLength(4)).toBe<PinField>();
});

checkTypes("confirmation() is typed as a plain Field", () => {
  expectType(new PasswordField("password").confirmation()).toBe<Field>();
  expectType(new PinField("pin").confirmation()).toBe<Field>();
});

check("the steps still add their rules to the same field", () => {
  const field = new PasswordField("password");
  expect(field.requiredIf(false), "requiredIf(false)").toBe(field);
  expect(field.rules, "the rules after requiredIf(false)").toEqual([]);
  expect(field.required(), "required()").toBe(field);
  expect(field.minLength(8), "minLength(8)").toBe(field);
  expect(field.requiredIf(true), "requiredIf(true)").toBe(field);
  expect(field.rules, "the rules").toEqual(["required", "at least 8 characters", "required"]);
});

check("confirmation() still makes a separate, plain field", () => {
  const field = new PasswordField("password").minLength(8);
  const again = field.confirmation();
  expect(again, "the confirmation").toBeInstanceOf(Field);
  expect(again, "the confirmation").not.toBeInstanceOf(PasswordField);
  expect([again.name, again.rules], "its name and rules").toEqual(["confirm password", []]);
  expect([field.name, field.rules], "the original's").toEqual(["password", ["at least 8 characters"]]);
});
