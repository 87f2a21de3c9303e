interface Lamp {
  name: string;
  dim(percent: number): void;
}

// 1. A conditional type
type IsText<T> = T extends string ? "yes" : "no";
type NameIsText = IsText<Lamp["name"]>;
//   ^?

// 2. infer
type ArgsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type DimArgs = ArgsOf<Lamp["dim"]>;
//   ^?

// 3. A mapped type
type WhichAreText<T> = { [K in keyof T]: IsText<T[K]> };
type LampMembers = WhichAreText<Lamp>;
//   ^?
