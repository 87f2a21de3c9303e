import { expect, test } from "vitest";
import { inspect } from "./fixtures/inspect";
import { momentsOf } from "./moments";
import { createTimeScale, msAt } from "./time-scale";
import { momentText } from "./words";

async function lanesOf(source: string) {
  const { chain, rows } = await inspect(
    `const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));\n${source}`,
  );
  return chain.lanes.map(({ link, bars }) => {
    const times = bars.map(
      ({ from, to, failed }) => `${msAt(chain.clock, from)}-${msAt(chain.clock, to!)}${failed ? "!" : ""}`,
    );
    return [rows.find(({ id }) => id === link)!.name, ...times].join(" ");
  });
}

test("steps that run side by side settle in their own order", async () => {
  const { chain } =
    await inspect(`const job = { wait: (ms: number) => new Promise((done) => setTimeout(done, ms, ms)) };
    job.wait(30); await job.wait(5);`);
  expect(momentsOf(chain).map(momentText)).toEqual([
    ".wait(30) → promise",
    ".wait(5) → promise",
    "await waits on .wait(5)",
    ".wait(5) fulfilled with 5",
    "await gives 5",
    ".wait(30) fulfilled with 30",
  ]);
});

test("steps that start at once overlap", async () => {
  expect(
    await lanesOf(`async function work(ms: number) { await wait(1); await wait(ms - 1); }
      class Job { last?: unknown; slow() { this.last = work(9); return this; } note() { return this; } quick() { wait(4); return this; } }
      new Job().slow().note().quick();`),
  ).toEqual(["slow 0-9", "note 0-0", "quick 0-4"]);
});

test.each([
  [
    "a list that an await runs",
    `class Job { all: (() => unknown)[] = []; step(ms: number) { this.all.push(() => wait(ms)); return this; }
    async then(done: () => void) { for (const step of this.all) await step(); done(); } }
    await new Job().step(5).step(3).step(2);`,
  ],
  [
    "a chain of promises",
    `class Job { last: Promise<unknown> = Promise.resolve(); step(ms: number) { this.last = this.last.then(async () => { await wait(ms); }); return this; } }
    new Job().step(5).step(3).step(2);`,
  ],
  [
    "given functions, and a queue that starts itself",
    `async function last() { await wait(2); }
    class Job { all: (() => unknown)[] = []; step(f: () => unknown) { if (this.all.push(f) === 1) queueMicrotask(() => this.drain()); return this; }
    async drain() { for (const step of this.all) await step(); } }
    new Job().step(() => wait(5)).step(function () { return wait(3); }).step(last);`,
  ],
  [
    "objects in a closure",
    `const job = (all: { run(): unknown }[] = []) => ({ step: (ms: number) => job([...all, { async run() { await wait(ms); } }]),
    then: async (done: () => void) => { for (const step of all) await step.run(); done(); } });
    await job().step(5).step(3).step(2);`,
  ],
])("a queue of %s is a staircase", async (_, source) => {
  expect(await lanesOf(source)).toEqual(["step 0-5", "step 5-8", "step 8-10"]);
});

test("a callback's lane begins when it runs, and one that never runs has no bar", async () => {
  expect(
    await lanesOf(`await wait(2).then(async () => { await wait(3); throw 1; }).then(() => 0).catch(() => wait(1));`),
  ).toEqual(["then 2-5!", "then", "catch 5-6"]);
});

test("a queued step that an error kept from running has no bar", async () => {
  const job = `class Job { all: (() => unknown)[] = []; step(ms: number) { this.all.push(() => wait(ms).then(() => Promise.reject())); return this; }
    note() { [1].forEach(() => {}); return this; } async then(done: () => void) { try { for (const step of this.all) await step(); } catch { done(); } } }`;
  expect(await lanesOf(`${job} await new Job().step(2).note().step(1);`)).toEqual(["step 0-2!", "note 0-0", "step"]);
});

test("a lazy chain with nothing async has no lanes", async () => {
  const lazy = `const lazy = (run: () => number) => ({ map: (f: (n: number) => number) => lazy(() => f(run())), run });`;
  expect(await lanesOf(`${lazy} lazy(() => 1).map((n) => n + 1).run();`)).toEqual([]);
});

test("the scale follows the clock, and keeps the events of one instant in order", () => {
  const place = createTimeScale(
    [
      { at: 3, ms: 10 },
      { at: 5, ms: 40 },
    ],
    [1, 2, 4, 6, 7],
  );
  expect([1, 2, 4, 6, 7, undefined].map((tick) => place(tick))).toEqual([0, 0.0625, 0.3125, 0.9375, 1, 1]);
});
