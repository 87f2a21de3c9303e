import type { Drone } from "./drone.js";

export type Chain<T> = PromiseLike<T> & {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? (...args: Args) => After<T, Awaited<Result>>
    : never;
};

type After<T, Value> = [Value] extends [T] ? Chain<T> : PromiseLike<Value>;

type Climb = Chain<Drone>["climb"];
//   ^?
type Altitude = Chain<Drone>["altitude"];
//   ^?
type Model = Chain<Drone>["model"];
//   ^?
