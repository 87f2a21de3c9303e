export type Step<In, Out> = (value: In) => Out;

export function pipe<A, B>(value: A, ab: Step<A, B>): B;
export function pipe<A, B, C>(value: A, ab: Step<A, B>, bc: Step<B, C>): C;
export function pipe<A, B, C, D>(
  value: A, ab: Step<A, B>, bc: Step<B, C>, cd: Step<C, D>,
): D;
export function pipe(value: unknown, ...steps: Step<unknown, unknown>[]) {
  return steps.reduce((result, step) => step(result), value);
}

export function filter<T>(keep: (item: T) => boolean): Step<T[], T[]> {
  return (items) => items.filter(keep);
}

export function map<T, U>(convert: (item: T) => U): Step<T[], U[]> {
  return (items) => items.map(convert);
}
