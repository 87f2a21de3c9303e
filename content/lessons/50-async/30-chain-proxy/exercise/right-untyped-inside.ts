type Chain<T> = PromiseLike<T> & {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? (...args: Args) => After<T, Awaited<Result>>
    : never;
};

type After<T, Value> = [Value] extends [void]
  ? Chain<T>
  : [Value] extends [T]
    ? Chain<T>
    : PromiseLike<Value>;

export function chain<T extends object>(target: T): Chain<T> {
  const object: any = target;

  async function run(last: Promise<any>, name: string, args: any[]) {
    if ((await last) !== target || typeof object[name] !== "function") {
      throw new TypeError(`Cannot call ${name}() here`);
    }
    const [value = target] = [await object[name](...args)];
    return value;
  }

  const link = (last: Promise<any>): any =>
    new Proxy({}, {
      get: (_, name: string) =>
        name === "then"
          ? last.then.bind(last)
          : (...args: any[]) => link(run(last, name, args)),
    });

  return link(Promise.resolve(target));
}
