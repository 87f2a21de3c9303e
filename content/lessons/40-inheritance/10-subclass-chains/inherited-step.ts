class TextField {
  rules: string[] = [];

  maxLength(length: number): this {
    this.rules.push(`at most ${length}`);
    return this;
  }

  short(): this {
    return this.maxLength(20);
  }
}

class BilingualField extends TextField {
  override maxLength(length: number): this {
    return super.maxLength(length * 2);
  }
}

const caption = new BilingualField()
  .short();

console.log(caption.rules);
