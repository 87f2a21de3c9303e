export class Field {
  rules: string[] = [];

  required(): this {
    this.rules.push("required");
    return this;
  }
}

export class TextField extends Field {
  maxLength(length: number): this {
    this.rules.push(`at most ${length} characters`);
    return this;
  }
}

export class EmailField extends TextField {
  domain(name: string): this {
    this.rules.push(`ends with @${name}`);
    return this;
  }
}
