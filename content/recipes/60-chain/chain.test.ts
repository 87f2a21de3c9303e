import { inspect } from "node:util";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { chain } from "./chain.js";

class Log {
  readonly #entries: unknown[] = [];
  title = "log";

  add(...entries: unknown[]): this {
    this.#entries.push(...entries);
    return this;
  }
  async addLater(entry: PromiseLike<unknown>): Promise<this> {
    return this.add(await entry);
  }
  async fork(): Promise<Log> {
    return new Log();
  }
  fail(): this {
    throw new Error("boom");
  }
  entries(): unknown[] {
    return this.#entries;
  }
}

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

test("law: steps take effect in the order written, whichever finishes waiting first", async () => {
  await fc.assert(
    fc.property(fc.scheduler(), fc.array(fc.boolean()), async (scheduler, waits) => {
      let steps = chain(new Log());
      for (const [index, wait] of waits.entries()) {
        steps = wait ? steps.addLater(scheduler.schedule(Promise.resolve(index))) : steps.add(index);
      }
      expect(await scheduler.waitFor(Promise.resolve(steps.entries()))).toEqual([...waits.keys()]);
    }),
    { seed: 7 },
  );
});

test("gives the object itself, with or without steps", async () => {
  const log = new Log();
  expect(await chain(log)).toBe(log);
  expect(await chain(log).add(1, 2).addLater(Promise.resolve(3))).toBe(log);
  expect(log.entries()).toEqual([1, 2, 3]);
});

test("works on built-ins with internal slots", async () => {
  expect(await chain(new Map<string, number>()).set("a", 1).get("a")).toBe(1);
});

test("a step runs once, however often it is awaited or branched from", async () => {
  const log = new Log();
  const base = chain(log).add("base");
  await Promise.all([base, base, base.add("left"), base.add("right")]);
  expect(log.entries()).toEqual(["base", "left", "right"]);
});

test("steps run without an await", async () => {
  const log = new Log();
  chain(log).add(1).add(2);
  await vi.waitFor(() => expect(log.entries()).toEqual([1, 2]));
});

test("the first error skips the rest, and reaches catch() and finally()", async () => {
  const log = new Log();
  const onSettled = vi.fn();
  const failed = chain(log).add(1).fail().add(2);
  expect(await failed.catch(String)).toBe("Error: boom");
  await expect(failed.finally(onSettled)).rejects.toThrow("boom");
  expect(onSettled).toHaveBeenCalledOnce();
  expect(log.entries()).toEqual([1]);
});

test("a step that returns a stranger is named, unless it is the last", async () => {
  const log = new Log();
  expect(await chain(log).fork()).not.toBe(log);
  expect(await chain(log).fork().add(1).catch(String)).toBe(
    "TypeError: fork() did not return its receiver, so add() cannot follow it.",
  );
  expect(log.entries()).toEqual([]);
});

test.each(["title", "missing"])("%s is named as no method", async (name) => {
  const step = Reflect.get(chain(new Log()), name);
  expect(await step().catch(String)).toBe(`TypeError: ${name} is not a method, so it cannot be a step.`);
});

test("a thenable object is not run between steps", async () => {
  const then = vi.fn();
  const builder = Object.assign(new Log(), { then });
  expect(await chain(builder).add(1).add(2).entries()).toEqual([1, 2]);
  expect(then).not.toHaveBeenCalled();
});

test("logging and serializing a chain start no step", async () => {
  const log = new Log();
  const toString = vi.spyOn(log as { toString(): string }, "toString");
  const steps = chain(log).add(1);
  expect([String(steps), JSON.stringify(steps)]).toEqual(["[object Chain]", "{}"]);
  expect(inspect(steps)).toContain("then");
  expect(Reflect.get(steps, Symbol.iterator)).toBeUndefined();
  await nextTask();
  expect(toString).not.toHaveBeenCalled();
});

test("an object's own toJSON() is a step", async () => {
  expect(await chain(new Date(0)).toJSON()).toBe("1970-01-01T00:00:00.000Z");
});

test("a chain can be longer than the stack is deep", async () => {
  let steps = chain(new Log());
  for (let count = 0; count < 20_000; count++) steps = steps.add(count);
  expect(await steps.entries()).toHaveLength(20_000);
});

test("goes on after a step that gives nothing, and ends on one with undefined", async () => {
  const journal = {
    lines: [] as string[],
    async write(line: string): Promise<void> {
      await nextTask();
      this.lines.push(line);
    },
    read: () => journal.lines,
  };
  expect(await chain(journal).write("a").write("b").read()).toEqual(["a", "b"]);
  expect(await chain(journal).write("c")).toBeUndefined();
});
