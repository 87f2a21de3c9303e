export class Setting<T> {
  label = "unnamed";

  constructor(readonly value: T) {}

  named(label: string): this {
    this.label = label;
    return this;
  }

  map<U>(change: (value: T) => U): Setting<U> {
    const Class = this.constructor as new (value: U) => Setting<U>;
    return new Class(change(this.value)).named(this.label);
  }

  describe(): string {
    return `${this.label} = ${this.value}`;
  }
}

export class Secret<T> extends Setting<T> {
  declare map: <U>(change: (value: T) => U) => Secret<U>;

  override describe(): string {
    return `${this.label} = ***`;
  }

  matches(guess: T): boolean {
    return guess === this.value;
  }
}

const pin = new Secret("4821").named("PIN").map(Number);
console.log(pin.describe());
