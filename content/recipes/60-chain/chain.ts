/** The methods of `T` as steps. Awaiting it gives the object itself. */
export type Chain<T> = Steps<T> & ChainEnd<T>;

/** A chain that can only be awaited, because its last step gave a value. */
export type ChainEnd<Value> = Pick<Promise<Awaited<Value>>, PromiseMethod>;

type PromiseMethod = "then" | "catch" | "finally";

type Steps<T> = {
  readonly [
    K in Exclude<keyof T & string, PromiseMethod> as T[K] extends Method
      ? K
      : never
  ]: Overloads<T, T[K]>;
};

type Method = (...args: never) => unknown;

// `infer` sees one signature per line here, so four overloads survive.
type Overloads<T, M> = M extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? Step<T, A1, R1> & Step<T, A2, R2> & Step<T, A3, R3> & Step<T, A4, R4>
  : never;

type Step<T, Args extends unknown[], Returned> = (
  ...args: Args
) => After<T, [Returned] extends [T] ? Returned : Awaited<Returned>>;

// A method declared to return a base class may well return its receiver.
type After<T, Value> = unknown extends Value
  ? ChainEnd<Value>
  : [Value, T] extends [T, Value]
    ? Chain<T>
    : true extends CanGoOn<T, Value>
      ? Steps<T> & ChainEnd<Value>
      : ChainEnd<Value>;

/** The step gave nothing, or what may be its receiver. */
type CanGoOn<T, Value> =
  | ([Value] extends [void] ? true : never)
  | ([Strangers<T, Value>] extends [never] ? true : never);

/** The members of the union `Value` that cannot be a `T`. */
type Strangers<T, Value> = Value extends unknown
  ? [T] extends [Value]
    ? never
    : Value
  : never;

/**
 * Chains the methods of any object, sync or async. Each step starts when the
 * one before has finished. All but the last return their receiver, or nothing.
 *
 *     const balance = await chain(account).open().deposit(50).balance();
 */
export function chain<T extends object>(target: T): Chain<T> {
  const start = Promise.resolve({ name: "chain", value: target });
  // A Proxy's members exist only at run time, so its type has to be asserted.
  return link(target, start) as Chain<T>;
}

/** A finished step. The box stops a promise from unwrapping a thenable. */
interface Finished {
  name: string;
  value: unknown;
}

function link(target: object, last: Promise<Finished>): object {
  const value = () => last.then((finished) => finished.value);
  const ending: ChainEnd<unknown> = {
    then: (onValue, onError) => value().then(onValue, onError),
    catch: (onError) => value().catch(onError),
    finally: (onSettled) => value().finally(onSettled),
  };

  return new Proxy(ending, {
    get(_, name) {
      if (Object.hasOwn(ending, name)) return Reflect.get(ending, name);
      // Loggers and serializers probe for these, and must not start a step.
      if (name === Symbol.toPrimitive) return () => "[object Chain]";
      if (typeof name === "symbol") return undefined;
      if (name === "toJSON" && !(name in target)) return undefined;

      return (...args: unknown[]) => {
        const next = last.then((before) => run(target, before, name, args));
        return link(target, next);
      };
    },
  });
}

async function run(
  target: object,
  before: Finished,
  name: string,
  args: unknown[],
): Promise<Finished> {
  if (before.value !== target && before.value !== undefined) {
    throw new TypeError(
      `${before.name}() did not return its receiver, ` +
        `so ${name}() cannot follow it.`,
    );
  }
  const method: unknown = Reflect.get(target, name);
  if (typeof method !== "function") {
    throw new TypeError(`${name} is not a method, so it cannot be a step.`);
  }
  // Called on the real object and not the Proxy, so #private fields work.
  const returned: unknown = Reflect.apply(method, target, args);
  return { name, value: returned === target ? target : await returned };
}
