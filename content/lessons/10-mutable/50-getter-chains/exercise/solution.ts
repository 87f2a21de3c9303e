export class StatusCheck {
  negated = false;
  constructor(readonly code: number) {}

  get is(): this {
    return this;
  }

  get not(): this {
    this.negated = !this.negated;
    return this;
  }

  ok(): void {
    const isOk = this.code >= 200 && this.code <= 299;
    if (isOk === this.negated) throw new Error(`Unexpected ${this.code}`);
  }
}

export function status(code: number): StatusCheck {
  return new Proxy(new StatusCheck(code), {
    get(target, name, proxy) {
      if (typeof name === "string" && !(name in target)) {
        throw new TypeError(`There is no step named ${name}`);
      }
      return Reflect.get(target, name, proxy);
    },
  });
}

console.log("checking a", status(404).is.code);
