export class StatusCheck {
  negated = false;
  constructor(readonly code: number) {}

  get is(): this {
    return this;
  }

  not(): this {
    this.negated = true;
    return this;
  }

  get ok(): void {
    const isOk = this.code >= 200 && this.code <= 299;
    if (isOk === this.negated) throw new Error(`Unexpected ${this.code}`);
    return undefined;
  }
}

export function status(code: number): StatusCheck {
  return new StatusCheck(code);
}

console.log("checking a", status(404).is.code);
