class Field {
  rules: string[] = [];

  required(): this {
    this.rules.push("required");
    return this;
  }
}

class TextField extends Field {
  // @warns prefer-this-return
  maxLength(length: number): TextField {
    this.rules.push(`at most ${length} characters`);
    return this;
  }
}

class EmailField extends TextField {
  domain(name: string): this {
    this.rules.push(`ends with @${name}`);
    return this;
  }
}

const email = new EmailField()
  .required()
  .maxLength(80)
  // @ts-expect-error TS2339
  .domain("example.com");

console.log(email.rules);
