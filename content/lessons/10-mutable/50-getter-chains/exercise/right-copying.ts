export interface StatusCheck {
  readonly is: StatusCheck;
  readonly not: StatusCheck;
  ok(): void;
}

function build(code: number, wanted: boolean): StatusCheck {
  const steps: StatusCheck = {
    get is() {
      return build(code, wanted);
    },
    get not() {
      return build(code, !wanted);
    },
    ok: () => {
      if ((Math.floor(code / 100) === 2) !== wanted) throw new Error(`Got ${code}`);
    },
  };
  return new Proxy(steps, {
    get(target, name) {
      if (Reflect.has(target, name)) return Reflect.get(target, name);
      throw new Error(`Unknown: ${String(name)}`);
    },
  });
}

export const status = (code: number) => build(code, true);
