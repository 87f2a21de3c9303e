export class Command {
  readonly #words: string[];

  constructor(program: string) {
    this.#words = [program];
  }

  arg(value: string): this {
    this.#words.push(value);
    return this;
  }

  flag(name: string): this {
    if (this.hasFlag(name)) return this;
    this.#words.push(`--${name}`);
    return this;
  }

  hasFlag(name: string) {
    return this.#words.includes(`--${name}`);
  }

  build() {
    return [...new Set(this.#words)];
  }
}

const push = new Command("git");
push.arg("push");
push.flag("tags");
console.log(push.build());
