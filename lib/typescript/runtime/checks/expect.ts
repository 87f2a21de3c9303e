import { inspectValue } from "../format";
import { deepEqual } from "./deep-equal";

export class Mismatch {
  constructor(
    readonly expected: string,
    readonly actual: string,
  ) {}
}

export function show(value: unknown): string {
  const text = value instanceof Error ? `${value.name}: ${value.message}` : inspectValue(value, { depth: 4 });
  return text.length > 600 ? `${text.slice(0, 600)}…` : text;
}

type Pattern = string | RegExp | undefined;
type Attempt = { error: unknown } | { value: unknown };

/** The matchers of `return-this/checks`; their types are in checks-types.ts. */
export function expect(actual: unknown, label?: string): object {
  return { ...matchers(actual, label, true), not: matchers(actual, label, false) };
}

function matchers(actual: unknown, label: string | undefined, wanted: boolean): object {
  function verify(holds: boolean, claim: string, happened: () => string = () => `it was ${show(actual)}`): void {
    if (holds !== wanted) throw new Mismatch(`${label ?? "the value"} ${wanted ? "" : "not "}to ${claim}`, happened());
  }

  function verifyError(attempt: Attempt, pattern: Pattern, verb: string): void {
    const claim = pattern === undefined ? verb : `${verb} an error that mentions ${show(pattern)}`;
    if ("value" in attempt) return verify(false, claim, () => `there was no error, and it gave ${show(attempt.value)}`);
    const text = attempt.error instanceof Error ? show(attempt.error) : String(attempt.error);
    const matches =
      pattern === undefined || (typeof pattern === "string" ? text.includes(pattern) : pattern.test(text));
    verify(matches, claim, () => `it failed with ${text}`);
  }

  return {
    toBe(expected: unknown) {
      const same = Object.is(actual, expected);
      if (typeof expected !== "object" || expected === null) return verify(same, `be ${show(expected)}`);
      const isObject = typeof actual === "object" && actual !== null;
      const happened = same ? "it was the same object" : `it was ${isObject ? "another object: " : ""}${show(actual)}`;
      verify(same, "be the same object", () => happened);
    },
    toEqual: (expected: unknown) => verify(deepEqual(actual, expected), `equal ${show(expected)}`),
    toBeInstanceOf: (type: new () => unknown) => verify(actual instanceof type, `be an instance of ${type.name}`),
    toContain(part: unknown) {
      const inText = typeof actual === "string" && actual.includes(String(part));
      const inArray = Array.isArray(actual) && actual.some((entry) => deepEqual(entry, part));
      verify(inText || inArray, `contain ${show(part)}`);
    },
    toThrow(pattern?: Pattern) {
      let attempt: Attempt;
      try {
        attempt = { value: (actual as () => unknown)() };
      } catch (error) {
        attempt = { error };
      }
      verifyError(attempt, pattern, "throw");
    },
    async toReject(pattern?: Pattern) {
      const attempt = await Promise.resolve(actual).then(
        (value) => ({ value }),
        (error: unknown) => ({ error }),
      );
      verifyError(attempt, pattern, pattern === undefined ? "reject" : "reject with");
    },
  };
}
