import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Pipeline } from "./pipeline.js";

function endless() {
  const log = { opened: 0, read: 0, closed: 0 };
  const pipeline = Pipeline.from(function* () {
    log.opened++;
    try {
      for (let n = 0; ; n++) {
        log.read++;
        yield n;
      }
    } finally {
      log.closed++;
    }
  });
  return { log, pipeline };
}

test("law: every branch gives what the same steps give on an array", async () => {
  type Branch = [Pipeline<number>, number[]];
  const step = fc.oneof(
    fc.func(fc.integer()).map((f) => ([p, a]: Branch): Branch => [p.map(f), a.map((n) => f(n))]),
    fc.func(fc.boolean()).map((f) => ([p, a]: Branch): Branch => [p.filter(f), a.filter((n) => f(n))]),
    fc
      .func(fc.array(fc.integer(), { maxLength: 3 }))
      .map((f) => ([p, a]: Branch): Branch => [p.flatMap(f), a.flatMap((n) => f(n))]),
    fc.nat(8).map((limit) => ([p, a]: Branch): Branch => [p.take(limit), a.slice(0, limit)]),
  );
  await fc.assert(
    fc.property(fc.array(fc.integer()), fc.array(fc.tuple(fc.nat(), step)), (items, steps) => {
      const branches: Branch[] = [[Pipeline.from(items), items]];
      for (const [from, apply] of steps) branches.push(apply(branches[from % branches.length]!));
      for (const [pipeline, array] of branches) {
        expect([pipeline.collect(), pipeline.first(), pipeline.count()]).toEqual([array, array[0], array.length]);
      }
    }),
    { seed: 3 },
  );
});

test("steps run nothing", () => {
  const { log, pipeline } = endless();
  const transform = vi.fn((n: number) => [n]);
  pipeline.flatMap(transform).map(transform).filter(Boolean).take(1);
  expect(log.opened).toBe(0);
  expect(transform).not.toHaveBeenCalled();
});

test.each<[string, (pipeline: Pipeline<number>) => unknown, number]>([
  ["take()", (p) => p.take(3).collect(), 3],
  ["first()", (p) => p.first(), 1],
  ["first() after filter()", (p) => p.filter((n) => n > 3).first(), 5],
  ["count() after take()", (p) => p.map(String).take(2).count(), 2],
  ["destructuring", ([a, b]) => [a, b], 2],
])("%s reads no more than it needs, and closes the source", (_, run, read) => {
  const { log, pipeline } = endless();
  run(pipeline);
  expect(log).toEqual({ opened: 1, read, closed: 1 });
});

test("take(0) never opens the source", () => {
  const { log, pipeline } = endless();
  expect(pipeline.take(0).collect()).toEqual([]);
  expect(log.opened).toBe(0);
});

test("stopping inside flatMap() closes the inner and the outer source", () => {
  const [outer, inner] = [endless(), endless()];
  const items = outer.pipeline.flatMap(() => inner.pipeline).take(2);
  expect(items.collect()).toEqual([0, 1]);
  expect([outer.log.closed, inner.log.closed]).toEqual([1, 1]);
});

test("a callback that throws closes the source", () => {
  const { log, pipeline } = endless();
  const failing = pipeline.map(() => {
    throw new Error("bad row");
  });
  expect(() => failing.count()).toThrow("bad row");
  expect(log.closed).toBe(1);
});

test("two runs can be under way at once", () => {
  const pipeline = endless().pipeline.take(2);
  const pairs = pipeline.flatMap((a) => pipeline.map((b) => `${a}${b}`));
  expect(pairs.collect()).toEqual(["00", "01", "10", "11"]);
});

test("a one-shot source runs once, then throws instead of coming up short", () => {
  const iterator = [1, 2, 3].values();
  const pipeline = Pipeline.from(iterator);
  expect(pipeline.first()).toBe(1);
  expect(() => pipeline.map(String).collect()).toThrow("only once");
  expect(() => Pipeline.from(() => iterator).count()).toThrow("only once");
});

test.each([-1, 1.5, NaN, -Infinity])("take(%d) throws at once", (limit) => {
  expect(() => Pipeline.from([1]).take(limit)).toThrow(RangeError);
});

test("take(Infinity) takes everything, and a string is a source", () => {
  expect(Pipeline.from("ab").take(Infinity).collect()).toEqual(["a", "b"]);
});

test("a pipeline can be the source of another", () => {
  const outer = Pipeline.from(Pipeline.from([1, 2]));
  expect([outer.collect(), outer.count()]).toEqual([[1, 2], 2]);
});

test.each<[string, (pipeline: Pipeline<number>) => Pipeline<number>, number]>([
  ["map", (p) => p.map((n) => n + 1), 20_000],
  ["filter", (p) => p.filter(() => true), 0],
  ["flatMap", (p) => p.flatMap((n) => [n + 1]), 20_000],
  ["take", (p) => p.take(5), 0],
  ["from", (p) => Pipeline.from(p), 0],
])("more %s() steps than the stack has room for still run, and close the source", (_, step, first) => {
  const { log, pipeline } = endless();
  let long = pipeline;
  for (let count = 0; count < 20_000; count++) long = step(long);
  expect(long.take(2).collect()).toEqual([first, first + 1]);
  expect(log).toEqual({ opened: 1, read: 2, closed: 1 });
});

test("the source stays open until the last item taken has been used", () => {
  const { log, pipeline } = endless();
  const closedAtEachItem = pipeline
    .take(1)
    .flatMap((n) => [n, n])
    .map(() => log.closed);
  expect([closedAtEachItem.collect(), log]).toEqual([[0, 0], { opened: 1, read: 1, closed: 1 }]);
});

test("a source that fails to close hides no earlier error, and leaves no other source open", () => {
  const { log, pipeline } = endless();
  const fail = (message: string) => (): never => {
    throw new Error(message);
  };
  const stuck = pipeline.flatMap(() => ({
    [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: fail("stuck") }),
  }));
  expect(() => stuck.first()).toThrow("stuck");
  expect(() => stuck.map(fail("bad row")).first()).toThrow("bad row");
  expect(log.closed).toBe(2);
});
