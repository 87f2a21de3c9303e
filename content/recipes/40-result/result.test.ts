import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { AsyncResult, attempt, attemptAsync, err, ok, type Result } from "./result.js";

const results: fc.Arbitrary<Result<number, string>> = fc.oneof(fc.integer().map(ok), fc.string().map(err));
const steps = fc.func<[unknown], Result<number, string>>(results);
const fail = (): never => {
  throw new Error("boom");
};

describe("Result", () => {
  test("law: andThen has ok as its identity, and is associative", async () => {
    await fc.assert(
      fc.property(results, fc.integer(), steps, steps, (result, value, f, g) => {
        expect(ok(value).andThen(f)).toEqual(f(value));
        expect(result.andThen(ok)).toEqual(result);
        expect(result.andThen(f).andThen(g)).toEqual(result.andThen((n) => f(n).andThen(g)));
      }),
      { seed: 4 },
    );
  });

  test("an error skips the value steps, and a value skips the error steps", () => {
    const failed = err("no").map(fail).andThen(fail);
    expect(failed.mapError((error) => `${error}!`).outcome).toEqual({ ok: false, error: "no!" });
    const passed = ok(1).mapError(fail).orElse(fail);
    expect(passed.map((n) => n + 1).outcome).toEqual({ ok: true, value: 2 });
  });

  test("orElse recovers", () => {
    expect(err("no").orElse((error) => ok(error.length))).toEqual(ok(2));
  });

  test("match and unwrapOr go by the outcome, not by truthiness", () => {
    expect(ok(undefined).unwrapOr("fallback")).toBeUndefined();
    expect(err(undefined).unwrapOr("fallback")).toBe("fallback");
    expect(ok(0).match({ ok: String, err: fail })).toBe("0");
    expect(err(0).match({ ok: fail, err: String })).toBe("0");
  });

  test("only attempt catches", () => {
    expect(attempt(() => 1, fail)).toEqual(ok(1));
    expect(attempt(fail, String)).toEqual(err("Error: boom"));
    expect(() => ok(1).map(fail)).toThrow("boom");
  });
});

describe("AsyncResult", () => {
  test("law: async steps give what the same sync steps give", async () => {
    await fc.assert(
      fc.property(results, steps, steps, async (result, f, g) => {
        const expected = result.andThen(f).map(String).orElse(g).mapError(String);
        const actual = result
          .toAsync()
          .andThen(async (value) => f(value))
          .map(async (value) => String(value))
          .orElse((error) => g(error).toAsync())
          .mapError(async (error) => String(error));
        expect(await actual.toPromise()).toEqual(expected);
        expect(await actual.unwrapOr(null)).toBe(expected.unwrapOr(null));
      }),
      { seed: 5 },
    );
  });

  test("andThen takes a result, an async result, or a promise of either", async () => {
    const result = new AsyncResult(Promise.resolve(ok(0)))
      .andThen((n) => ok(n + 1))
      .andThen((n) => ok(n + 1).toAsync())
      .andThen(async (n) => ok(n + 1))
      .andThen(async (n) => ok(n + 1).toAsync());
    expect(await result.match({ ok: async (n) => n, err: fail })).toBe(4);
  });

  test("attemptAsync catches a throw and a rejection", async () => {
    expect(await attemptAsync(fail, String).toPromise()).toEqual(err("Error: boom"));
    expect(await attemptAsync(async () => fail(), String).toPromise()).toEqual(err("Error: boom"));
    expect(await attemptAsync(async () => 1, fail).toPromise()).toEqual(ok(1));
  });

  test("a step that throws rejects the chain, and orElse does not see it", async () => {
    const recover = vi.fn(() => ok(0));
    await expect(ok(1).toAsync().map(fail).orElse(recover).toPromise()).rejects.toThrow("boom");
    expect(recover).not.toHaveBeenCalled();
  });

  test("a thenable inside a result is left alone", async () => {
    const then = vi.fn();
    const { outcome } = await ok({ then }).toAsync().andThen(ok).toPromise();
    expect(outcome).toEqual({ ok: true, value: { then } });
    expect(then).not.toHaveBeenCalled();
  });
});

test("await passes both kinds along untouched", async () => {
  for (const result of [ok(1), err("no"), ok(1).toAsync()]) expect(await result).toBe(result);
});
