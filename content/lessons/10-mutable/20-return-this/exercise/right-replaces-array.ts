export class Command {
  private words: string[];

  constructor(program: string) {
    this.words = [program];
  }

  arg(value: string): Command {
    this.words = this.words.concat(value);
    return this;
  }

  flag = (name: string): Command =>
    this.hasFlag(name) ? this : this.arg(`--${name}`);

  hasFlag(name: string): boolean {
    return this.words.some((word) => word === `--${name}`);
  }

  build(): string[] {
    return this.words;
  }
}
