import { EventEmitter, once } from "node:events";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { AsyncCreatable, type Cleanup, type CreationKey } from "./async-create.js";

class Service extends AsyncCreatable {
  readonly #prepare: (service: Service) => unknown;

  constructor(key: CreationKey, prepare: (service: Service) => unknown = () => {}) {
    super(key);
    this.#prepare = prepare;
  }
  protected async setUp(): Promise<void> {
    await this.#prepare(this);
  }
  own(cleanup: Cleanup): this {
    this.defer(cleanup);
    return this;
  }
}

const nextTask = () => new Promise((resolve) => setImmediate(resolve));
const rejectWith = (reason: string) => () => Promise.reject(reason);

test("gives the subclass, and only once set-up has finished", async () => {
  class Mailer extends Service {}
  const log: string[] = [];
  const mailer = await Mailer.create(async () => {
    await nextTask();
    log.push("ready");
  });
  expect(mailer).toBeInstanceOf(Mailer);
  expect(log).toEqual(["ready"]);
});

test("law: whatever was acquired is released once, in reverse, whether or not set-up fails", async () => {
  await fc.assert(
    fc.property(fc.scheduler(), fc.nat(6), fc.boolean(), async (scheduler, count, fails) => {
      const resources = [...Array(count).keys()];
      const released: number[] = [];
      const lifetime = Service.create((service) => {
        for (const id of resources)
          service.own(() => scheduler.schedule(Promise.resolve()).then(() => released.push(id)));
        if (fails) throw "set-up";
      }).then((service) => Promise.all([service.dispose(), service.dispose()]));
      const [ending] = await scheduler.waitFor(Promise.allSettled([lifetime]));
      expect(ending).toMatchObject(fails ? { reason: "set-up" } : { status: "fulfilled" });
      expect(released).toEqual(resources.toReversed());
    }),
    { seed: 8 },
  );
});

test("a constructor that throws rejects, and is cleaned up after", async () => {
  const cleanup = vi.fn();
  class Broken extends Service {
    constructor(key: CreationKey) {
      super(key);
      this.own(cleanup);
      throw new Error("bad option");
    }
  }
  await expect(Broken.create()).rejects.toThrow("bad option");
  expect(cleanup).toHaveBeenCalledOnce();
});

test("failing cleanups hide neither the set-up error nor each other", async () => {
  const created = Service.create((service) => {
    service.own(rejectWith("first")).own(rejectWith("second"));
    throw "set-up";
  });
  await expect(created).rejects.toBeInstanceOf(AggregateError);
  await expect(created).rejects.toHaveProperty("errors", ["set-up", "second", "first"]);
});

test("dispose() runs the other cleanups, then rejects with the one failure", async () => {
  const cleanup = vi.fn();
  const service = (await Service.create()).own(cleanup).own(rejectWith("stuck"));
  await expect(service.dispose()).rejects.toBe("stuck");
  expect(cleanup).toHaveBeenCalledOnce();
});

test("await using disposes", async () => {
  const cleanup = vi.fn();
  {
    await using service = await Service.create();
    service.own(cleanup);
    expect(cleanup).not.toHaveBeenCalled();
  }
  expect(cleanup).toHaveBeenCalledOnce();
});

test("law: when one of several parallel set-ups fails, all that the others acquire is released", async () => {
  await fc.assert(
    fc.property(fc.scheduler(), fc.nat(4), async (scheduler, count) => {
      const later = () => scheduler.schedule(Promise.resolve());
      let [acquired, released] = [0, 0];
      const connect = async (service: Service) => {
        await later();
        acquired++;
        service.own(() => later().then(() => released++));
      };
      const created = Service.create((service) =>
        Promise.all([later().then(rejectWith("down")), ...Array.from({ length: count }, () => connect(service))]),
      );
      expect(await scheduler.waitFor(created.catch(String))).toBe("down");
      await scheduler.waitIdle();
      expect([acquired, released]).toEqual([count, count]);
    }),
    { seed: 10, numRuns: 50 },
  );
});

test("a cleanup that comes too late runs, stops its caller, and has its failure logged", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const ended = [await Service.create()];
  await ended[0]?.dispose();
  class Broken extends Service {
    constructor(key: CreationKey) {
      super(key);
      ended.push(this);
      throw new Error("bad option");
    }
  }
  await expect(Broken.create()).rejects.toThrow("bad option");

  for (const service of ended) expect(() => service.own(rejectWith("stuck"))).toThrow("already disposed");
  await vi.waitFor(() => expect(logged.mock.calls).toEqual([["stuck"], ["stuck"]]));
});

test("an object that is disposed during set-up is cleaned up, and not handed out", async () => {
  const released = vi.fn();
  const created = Service.create((service) => void service.own(() => nextTask().then(released)).dispose());
  await expect(created).rejects.toThrow("Service was disposed during its set-up.");
  expect(released).toHaveBeenCalledOnce();
});

test.each([
  ["at once", (server: EventEmitter) => server.emit("close")],
  ["later", (server: EventEmitter) => (setImmediate(() => server.emit("close")), once(server, "close"))],
])("a dispose() from a listener that a cleanup sets off %s waits for the other cleanups", async (_, close) => {
  const server = new EventEmitter();
  const log: string[] = [];
  const service = await Service.create();
  // Three turns of the timers, where a dispose() that does not wait takes one.
  const flush = async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
    log.push("flushed");
  };
  service.own(flush).own(() => close(server));
  const exit = new Promise((resolve) => server.on("close", () => resolve(service.dispose())));
  await Promise.all([service.dispose(), exit.then(() => log.push("exit"))]);
  expect(log).toEqual(["flushed", "exit"]);
});

test("a second dispose() from outside waits for the cleanup that is under way", async () => {
  let finish: (() => void) | undefined;
  const service = (await Service.create()).own(() => new Promise<void>((resolve) => (finish = resolve)));
  const first = service.dispose();
  await vi.waitFor(() => expect(finish).toBeDefined());
  expect(service.dispose()).toBe(first);
  finish?.();
  await first;
});

describe("cleanups that dispose each other", () => {
  /** A ring of objects. Each disposes the next, and then releases its own lock. */
  async function disposeRing(Base: typeof AsyncCreatable, size: number, starters: number, pause: boolean) {
    const released: number[] = [];
    const ring: Member[] = [];
    class Member extends Base {
      protected setUp(): void {
        const index = ring.push(this) - 1;
        const disposeNext = () => ring[(index + 1) % size]?.dispose();
        this.defer(() => released.push(index));
        this.defer(pause ? () => nextTask().then(disposeNext) : disposeNext);
      }
    }
    while (ring.length < size) await Member.create();
    await Promise.all(ring.slice(0, starters).map((member) => member.dispose()));
    return released;
  }
  const rings: [size: number, starters: number, released: number[]][] = [
    [1, 1, [0]],
    [2, 1, [1, 0]],
    [2, 2, [1, 0]],
    [3, 1, [2, 1, 0]],
  ];

  test.each(rings)("a ring of %i ends when %i start it", async (size, starters, released) => {
    expect(await disposeRing(AsyncCreatable, size, starters, false)).toEqual(released);
  });

  test.runIf("getBuiltinModule" in process).each(rings)(
    "a ring of %i ends when %i start it and each cleanup waits first",
    async (size, starters, released) => {
      expect(await disposeRing(AsyncCreatable, size, starters, true)).toEqual(released);
    },
  );

  test("the rings end without Node's async context", async () => {
    const inBrowser = "./async-create.js?in-browser";
    const { getBuiltinModule } = process;
    Object.assign(process, { getBuiltinModule: undefined });
    const { AsyncCreatable } = await import(inBrowser).finally(() => Object.assign(process, { getBuiltinModule }));
    for (const [size, starters, released] of rings) {
      expect(await disposeRing(AsyncCreatable, size, starters, false)).toEqual(released);
    }
  });
});

test("new is refused with no key, a forged key or a used key", async () => {
  let used: CreationKey | undefined;
  class Leaky extends Service {
    constructor(key: CreationKey) {
      super(key);
      used = key;
    }
  }
  await Leaky.create();
  for (const key of [undefined, {}, used]) {
    expect(() => Reflect.construct(Leaky, [key])).toThrow("Use Leaky.create(), not new.");
  }
});

test("objects created side by side keep their own cleanups", async () => {
  const [kept, dropped] = [vi.fn(), vi.fn()];
  await Promise.allSettled([
    Service.create((service) => service.own(kept)),
    Service.create((service) => Promise.reject(service.own(dropped))),
  ]);
  expect(kept).not.toHaveBeenCalled();
  expect(dropped).toHaveBeenCalledOnce();
});
