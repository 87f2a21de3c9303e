import type { Drone } from "./drone.js";

// 1. A conditional type
type Kind<Member> = Member extends string ? "text" : "not text";
type ModelKind = Kind<Drone["model"]>;
//   ^?

// 2. infer
type ArgsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type ClimbArgs = ArgsOf<Drone["climb"]>;
//   ^?

// 3. A mapped type
type Kinds<T> = { [K in keyof T]: Kind<T[K]> };
type DroneKinds = Kinds<Drone>;
//   ^?
