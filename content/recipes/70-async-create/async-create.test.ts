import fc from "fast-check";
import { expect, test, vi } from "vitest";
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

const rejectWith = (reason: string) => () => Promise.reject(reason);

test("gives the subclass, and only once set-up has finished", async () => {
  class Mailer extends Service {}
  const log: string[] = [];
  const mailer = await Mailer.create(async () => {
    await new Promise((resolve) => setImmediate(resolve));
    log.push("ready");
  });
  expect(mailer).toBeInstanceOf(Mailer);
  expect(log).toEqual(["ready"]);
});

test("law: whatever was acquired is released once, in reverse, whether or not set-up fails", async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.nat(6), fc.boolean(), async (scheduler, count, fails) => {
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

test("a cleanup that could never run is refused", async () => {
  const disposed = await Service.create();
  await disposed.dispose();
  expect(() => disposed.own(() => {})).toThrow("already disposed");

  let halfBuilt: Service | undefined;
  await expect(Service.create((service) => Promise.reject((halfBuilt = service)))).rejects.toBeInstanceOf(Service);
  expect(() => halfBuilt?.own(() => {})).toThrow("already disposed");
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
