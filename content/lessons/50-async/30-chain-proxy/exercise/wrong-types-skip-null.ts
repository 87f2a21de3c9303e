import { Stock } from "./stock.js";

type Chain<T> = PromiseLike<T> & {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? (...args: Args) => After<T, Awaited<Result>>
    : never;
};

type After<T, Value> = [Value] extends [T | undefined | null | void]
  ? Chain<T>
  : PromiseLike<Value>;

function link(target: object, last: Promise<unknown>): object {
  return new Proxy({}, {
    get(_, name) {
      if (name === "then") return last.then.bind(last);

      return (...args: unknown[]) => {
        const next = last.then(async (previous) => {
          const method: unknown = Reflect.get(target, name);
          if (previous !== target || typeof method !== "function") {
            throw new TypeError(`${String(name)} cannot be a step here`);
          }
          const value: unknown = await method.apply(target, args);
          return value === undefined ? target : value;
        });
        return link(target, next);
      };
    },
  });
}

export function chain<T extends object>(target: T): Chain<T> {
  return link(target, Promise.resolve(target)) as Chain<T>;
}

console.log(await chain(new Stock()).receive(12).ship(5));
