export function pipe<A, B>(value: A, first: (a: A) => B): B;
export function pipe<A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C): C;
export function pipe<A, B, C, D>(value: A, first: (a: A) => B, second: (b: B) => C, third: (c: C) => D): D;
export function pipe(value: unknown, ...steps: ((value: unknown) => unknown)[]) {
  for (const step of steps) value = step(value);
  return value;
}

export const uniqueBy =
  <Item, Key>(keyOf: (item: Item) => Key) =>
  (items: readonly Item[]) =>
    items.filter((item, index) => items.findIndex((other) => keyOf(other) === keyOf(item)) === index);
