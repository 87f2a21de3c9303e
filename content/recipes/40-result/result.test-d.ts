import { expectTypeOf } from "vitest";
import { attempt, attemptAsync, err, ok, type AsyncResult, type Result } from "./result.js";

declare const parsed: Result<number, "syntax">;
declare function load(id: number): Promise<Result<string, "missing">>;

function check(n: number) {
  if (n < 0) return err({ kind: "negative" });
  if (n > 9) return err({ kind: "large" });
  return ok(n);
}
type CheckError = { readonly kind: "negative" } | { readonly kind: "large" };

expectTypeOf(parsed.map(String)).toEqualTypeOf<Result<string, "syntax">>();
expectTypeOf(parsed.mapError((error) => error.length)).toEqualTypeOf<Result<number, number>>();
expectTypeOf(parsed.andThen(check)).toEqualTypeOf<Result<number, "syntax" | CheckError>>();
expectTypeOf(parsed.orElse(() => ok(null))).toEqualTypeOf<Result<number | null, never>>();
expectTypeOf(parsed.unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(parsed.match({ ok: String, err: () => null })).toEqualTypeOf<string | null>();
expectTypeOf(attempt(Date.now, () => "clock" as const)).toEqualTypeOf<Result<number, "clock">>();

// An inferred union of results chains as one result does.
const doubled = check(1).map((n) => n * 2);
expectTypeOf(doubled.andThen(check).unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(check(1).match({ ok: (n) => n, err: (error) => error.kind })).toEqualTypeOf<
  number | "negative" | "large"
>();

const declared: Result<number, string[]>[] = [ok(1), err(["too short"])];
function twice<T, E>(result: Result<T, E>, step: (value: T) => Result<T, E>): Result<T, E> {
  return result.andThen(step).andThen(step);
}

const loaded = parsed.toAsync().andThen(load);
expectTypeOf(loaded).toEqualTypeOf<AsyncResult<string, "syntax" | "missing">>();
expectTypeOf(loaded.map(async (text) => text.length).unwrapOr(null)).toEqualTypeOf<Promise<number | null>>();
expectTypeOf(loaded.orElse(() => parsed.toAsync())).toEqualTypeOf<AsyncResult<string | number, "syntax">>();
expectTypeOf(attemptAsync(async () => 1, String).toPromise()).toEqualTypeOf<Promise<Result<number, string>>>();

expectTypeOf(await parsed).toEqualTypeOf<Result<number, "syntax">>();
expectTypeOf(loaded).not.toHaveProperty("then");

if (parsed.outcome.ok) expectTypeOf(parsed.outcome.value).toEqualTypeOf<number>();
// @ts-expect-error there may be no value
parsed.outcome.value;
// @ts-expect-error both cases must be handled
parsed.match({ ok: String });
// @ts-expect-error andThen needs a result
parsed.andThen((n) => n + 1);
// @ts-expect-error an async step needs toAsync() first
parsed.andThen(load);
// @ts-expect-error an error type cannot be dropped
const safe: Result<number, never> = parsed;

// An error written in place fits a declared type that has arrays in it.
type Invalid = { field: string; issues: string[]; causes?: { path: number[] }[] };
const inStep: Result<number, Invalid> = ok(1).andThen((n) => (n > 0 ? ok(n) : err({ field: "a", issues: ["x"] })));
const nested: Result<number, Invalid> = parsed.orElse(() => err({ field: "a", issues: [], causes: [{ path: [0] }] }));
const bare: AsyncResult<string, string[]> = loaded.orElse(async () => err(["gone"]));
const kept = err({ kind: "invalid", issues: ["x"] });
expectTypeOf(kept.match({ ok: () => null, err: (error) => error.kind })).toEqualTypeOf<"invalid" | null>();

// Anything can be an error.
declare const thrown: unknown;
expectTypeOf(err(thrown)).toEqualTypeOf<Result<never, unknown>>();
expectTypeOf(err<void>(undefined)).toEqualTypeOf<Result<never, void>>();
expectTypeOf(err(new RangeError())).toEqualTypeOf<Result<never, RangeError>>();
expectTypeOf(parsed.andThen(() => err(thrown))).toEqualTypeOf<Result<never, unknown>>();
const wrap = <E>(error: E): Result<never, E> => err(error);

// A value's literal types are kept by the step's return type.
type Order = { status: "open" | "paid" };
const order: Result<Order, "syntax"> = parsed.andThen((): Result<Order, never> => ok({ status: "open" }));

expectTypeOf(ok()).toExtend<Result<void, "denied">>();
expectTypeOf([1].map(ok)).toEqualTypeOf<Result<number, never>[]>();
// @ts-expect-error a result with a value needs one
ok() satisfies Result<number, "denied">;
