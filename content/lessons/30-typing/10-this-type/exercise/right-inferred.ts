export class Field {
  rules: string[] = [];

  constructor(readonly name: string) {}

  required() {
    this.rules.push("required");
    return this;
  }

  requiredIf<T extends Field>(this: T, condition: boolean): T {
    return condition ? this.required() : this;
  }

  // A separate, plain field for "type it again".
  confirmation() {
    return new Field(`confirm ${this.name}`);
  }
}

export class PasswordField extends Field {
  minLength(length: number) {
    this.rules.push(`at least ${length} characters`);
    return this;
  }
}

const password = new PasswordField("password")
  .required()
  .minLength(12);

console.log(password.rules);
