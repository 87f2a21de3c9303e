class Duration {
  constructor(readonly seconds: number) {}

  protected copy(seconds: number): this {
    const Class = this.constructor as new (seconds: number) => this;
    return new Class(seconds);
  }

  times(factor: number): this {
    return this.copy(this.seconds * factor);
  }
}

class Task extends Duration {
  constructor(
    seconds: number,
    readonly name: string,
  ) {
    super(seconds);
  }

  // protected override copy(seconds: number): this {
  //   const Class = this.constructor as new (s: number, name: string) => this;
  //   return new Class(seconds, this.name);
  // }
}

const backup = new Task(90, "backup")
  .times(2);

console.log(backup.name, backup.seconds);
