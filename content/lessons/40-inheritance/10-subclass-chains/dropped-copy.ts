import { Generative } from "./generative.js";

class Field extends Generative {
  rules: string[] = [];

  rule(text: string): this {
    const copy = this.clone();
    copy.rules.push(text);
    return copy;
  }

  required(): this {
    return this.rule("required");
  }
}

class TextField extends Field {
  override required(): this {
    // @warns discarded-result
    super.required();
    return this.rule("not only spaces");
  }
}

const title = new TextField()
  .required()
  .rule("one line");

console.log(title.rules);
