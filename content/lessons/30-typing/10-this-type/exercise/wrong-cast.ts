export class Field {
  rules: string[] = [];

  constructor(readonly name: string) {}

  required(): this {
    this.rules.push("required");
    return this;
  }

  requiredIf(condition: boolean): this {
    return condition ? this.required() : this;
  }

  // A separate, plain field for "type it again".
  confirmation(): this {
    return new Field(`confirm ${this.name}`) as this;
  }
}

export class PasswordField extends Field {
  minLength(length: number): this {
    this.rules.push(`at least ${length} characters`);
    return this;
  }
}

const password = new PasswordField("password")
  .required()
  .minLength(12);

console.log(password.rules);
