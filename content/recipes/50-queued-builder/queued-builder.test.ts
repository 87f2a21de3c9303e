import { getEventListeners } from "node:events";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { QueuedBuilder, type QueuedStep } from "./queued-builder.js";

class Job extends QueuedBuilder<unknown> {
  readonly finish = vi.fn((_signal: AbortSignal): unknown => "done");
  step(step: QueuedStep): this {
    return this.enqueue(step);
  }
}

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

test("law: steps run in order, once, never overlapping, up to the first error", async () => {
  const plan = fc.array(fc.constantFrom("sync", "sync", "async", "async", "async", "throw", "reject"));
  await fc.assert(
    fc.property(fc.scheduler(), plan, async (scheduler, kinds) => {
      const log: string[] = [];
      const job = new Job();
      for (const [index, kind] of kinds.entries()) {
        const end = () => {
          log.push(`end ${index}`);
          if (kind === "throw" || kind === "reject") throw index;
        };
        job.step(() => {
          log.push(`start ${index}`);
          return kind === "sync" || kind === "throw" ? end() : scheduler.schedule(Promise.resolve()).then(end);
        });
      }
      const endings = await scheduler.waitFor(Promise.allSettled([job, job.execute(), job]));

      const failure = kinds.findIndex((kind) => kind === "throw" || kind === "reject");
      const ran = failure < 0 ? kinds : kinds.slice(0, failure + 1);
      const ending = failure < 0 ? { status: "fulfilled", value: "done" } : { status: "rejected", reason: failure };
      expect(log).toEqual(ran.flatMap((_, index) => [`start ${index}`, `end ${index}`]));
      expect(endings).toEqual([ending, ending, ending]);
      expect(job.finish).toHaveBeenCalledTimes(failure < 0 ? 1 : 0);
    }),
    { seed: 6 },
  );
});

test("nothing runs until it is awaited, even when `then` is probed", async () => {
  const step = vi.fn();
  const job = new Job().step(step);
  expect(typeof job.then).toBe("function");
  await nextTask();
  expect(step).not.toHaveBeenCalled();
});

test("catch() and finally() start the run", async () => {
  expect(await new Job().step(() => Promise.reject("no")).catch(String)).toBe("no");
  const onSettled = vi.fn();
  expect(await new Job().finally(onSettled)).toBe("done");
  expect(onSettled).toHaveBeenCalledOnce();
});

test("a step or signal added after the start is refused", async () => {
  const job = new Job();
  const run = job.execute();
  expect(() => job.step(() => {})).toThrow("already started");
  expect(() => job.withSignal(new AbortController().signal)).toThrow("already started");
  expect(await run).toBe("done");
});

test("execute() from inside a step does not start a second run", async () => {
  const job = new Job();
  await job.step(() => void job.execute());
  expect(job.finish).toHaveBeenCalledOnce();
});

test("returning the builder from a step or finish() does not hang", async () => {
  const job = new Job();
  job.finish.mockReturnValue(job);
  await expect(job.step(() => job).execute()).rejects.toThrow("cannot return the builder");
});

describe("cancelling", () => {
  test("a signal that has already aborted runs no step", async () => {
    const step = vi.fn();
    await expect(new Job().step(step).withSignal(AbortSignal.abort("stop")).execute()).rejects.toBe("stop");
    expect(step).not.toHaveBeenCalled();
  });

  test("rejects while a step hangs, tells that step, and absorbs its late failure", async () => {
    const controller = new AbortController();
    let failLate = (_: unknown) => {};
    const hang = vi.fn((_: AbortSignal) => new Promise((_, reject) => (failLate = reject)));
    const run = new Job().step(hang).withSignal(controller.signal).execute();
    await vi.waitFor(() => expect(hang).toHaveBeenCalled());
    controller.abort("stop");
    await expect(run).rejects.toBe("stop");
    expect(hang.mock.lastCall?.[0].reason).toBe("stop");
    // Vitest fails the run on an unhandled rejection.
    failLate(new Error("late"));
    await nextTask();
  });

  test.each([0, 1])("an abort by signal %i of two stops later steps and finish()", async (index) => {
    const controllers = [new AbortController(), new AbortController()];
    const later = vi.fn();
    const job = new Job().step(() => controllers[index]?.abort("stop")).step(later);
    for (const { signal } of controllers) job.withSignal(signal);
    await expect(job.execute()).rejects.toBe("stop");
    await nextTask();
    expect(later).not.toHaveBeenCalled();
    expect(job.finish).not.toHaveBeenCalled();
  });

  test("a finished run leaves no listener, and ignores a later abort", async () => {
    const controller = new AbortController();
    const job = new Job().withSignal(controller.signal);
    await job;
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    controller.abort();
    expect(await job).toBe("done");
  });
});

test("an optional signal that was not given changes nothing", async () => {
  expect(await new Job().withSignal(undefined)).toBe("done");
});
