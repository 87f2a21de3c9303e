type Step<In, Out> = (value: In) => Out;

export function pipe<A, B>(value: A, ab: Step<A, B>): B;
export function pipe<A, B, C>(value: A, ab: Step<A, B>, bc: Step<B, C>): C;
export function pipe<A, B, C, D>(
  value: A, ab: Step<A, B>, bc: Step<B, C>, cd: (value: never) => D,
): D;
export function pipe(value: unknown, ...steps: Step<never, unknown>[]) {
  return steps.reduce<unknown>((result, step) => step(result as never), value);
}

export function uniqueBy<T>(keyOf: (item: T) => unknown): Step<T[], T[]> {
  return (items) => {
    const seen = new Set<unknown>();
    return items.filter((item) => {
      const key = keyOf(item);
      if (seen.has(key)) return false;
      seen.add(key);
      return true;
    });
  };
}

const emails = ["ada@example.com", "ADA@example.com", "grace@example.com"];
console.log(pipe(emails, uniqueBy((email) => email.toLowerCase())));
