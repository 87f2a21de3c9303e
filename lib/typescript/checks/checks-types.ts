import { checksModule } from "../../libraries/packages";

/** The declarations that an exercise's `checks.ts` is compiled against. Exactness is judged in type-checks.ts. */
export const checksTypes = {
  [`/node_modules/${checksModule}.d.ts`]: `
interface Matchers {
  toBe(expected: unknown): void;
  toEqual(expected: unknown): void;
  toBeInstanceOf(type: Function): void;
  toContain(part: unknown): void;
  toThrow(mentions?: string | RegExp): void;
  toReject(mentions?: string | RegExp): Promise<void>;
}
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export function check(name: string, body: () => unknown): void;
export function checkTypes(name: string, body: () => unknown): void;
export function checkIfTypes(name: string, types: () => unknown, body: () => unknown): void;
export function expect(actual: unknown, label?: string): Matchers & { not: Matchers };
export function expectType<Actual>(actual: Actual): {
  toBe<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};
export {};
`,
};
