import { TextField } from "./fields.js";

class PasswordField extends TextField {
  override maxLength(length: number): this {
    if (length < 64) throw new RangeError("Allow at least 64 characters.");
    return super.maxLength(length);
  }

  needsDigit(): this {
    this.rules.push("has a digit");
    return this;
  }
}

const password = new PasswordField()
  .required()
  .maxLength(128)
  .needsDigit();

console.log(password.rules);
