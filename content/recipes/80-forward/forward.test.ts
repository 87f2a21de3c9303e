import { AsyncLocalStorage } from "node:async_hooks";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { forward } from "./forward.js";

class Session {
  readonly #rows: unknown[] = [];
  add(...rows: unknown[]): this {
    this.#rows.push(...rows);
    return this;
  }
  rows(): unknown[] {
    return this.#rows;
  }
  *[Symbol.iterator](): Generator<unknown> {
    yield* this.#rows;
  }
}

test("law: however scopes interleave, each call reaches its own scope's object", async () => {
  const storage = new AsyncLocalStorage<Session>();
  const session = forward(() => storage.getStore(), ["add", "rows"]);
  await fc.assert(
    fc.property(fc.scheduler(), fc.array(fc.array(fc.integer()), { maxLength: 4 }), async (scheduler, scopes) => {
      const requests = scopes.map((rows) =>
        storage.run(new Session(), async () => {
          for (const row of rows) session.add(await scheduler.schedule(Promise.resolve(row)));
          return session.rows();
        }),
      );
      expect(await scheduler.waitFor(Promise.all(requests))).toEqual(scopes);
    }),
    { seed: 9 },
  );
});

test("looks the object up once per call, and a chain goes on with the real one", () => {
  const real = new Session();
  const current = vi.fn(() => real);
  const { add } = forward(current, ["add"]);
  expect(current).not.toHaveBeenCalled();
  expect(add(1, 2).add(3)).toBe(real);
  expect(real.rows()).toEqual([1, 2, 3]);
  expect(current).toHaveBeenCalledOnce();
});

test("has only the listed methods, and is no thenable", async () => {
  const session = forward(() => new Session(), ["add"]);
  expect(Reflect.ownKeys(session)).toEqual(["add"]);
  expect(await session).toBe(session);
});

test("a test can spy on a method, replace it, and restore it", () => {
  const real = new Session().add("real");
  const session = forward(() => real, ["rows"]);
  const spy = vi.spyOn(session, "rows");
  expect(session.rows()).toEqual(["real"]);
  spy.mockReturnValue(["fake"]);
  expect(session.rows()).toEqual(["fake"]);
  spy.mockRestore();
  expect(session.rows()).toEqual(["real"]);
});

test("forwards a symbol", () => {
  expect([...forward(() => new Session().add(1, 2), [Symbol.iterator])]).toEqual([1, 2]);
});

test.each([undefined, null])("names the method when the current object is %s", (nothing) => {
  const session = forward((): Session | null | undefined => nothing, ["add", Symbol.iterator]);
  expect(() => session.add(1)).toThrow("add() was called outside any scope.");
  expect(() => [...session]).toThrow("Symbol(Symbol.iterator)() was called outside any scope.");
});

test("names a method that the current object lacks", () => {
  expect(() => forward(() => ({}) as Session, ["add"]).add(1)).toThrow("has no add() method");
});

test("refuses to forward then", () => {
  expect(() => Reflect.apply(forward, undefined, [() => Promise.resolve(), ["then"]])).toThrow("then()");
});
