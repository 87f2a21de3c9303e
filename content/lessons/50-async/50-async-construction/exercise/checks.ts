import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Scale } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

function fakePort(...readings: number[]) {
  const port = {
    closes: 0,
    async read(): Promise<number> {
      await wait(10);
      return readings.shift() ?? 0;
    },
    async close(): Promise<void> {
      await wait(10);
      port.closes++;
    },
  };
  return port;
}

check("the first weighing is already right", async () => {
  const scale = await Scale.open(fakePort(80, 330));
  expect(await scale.weigh(), "the weight").toBe(250);
});

check("await using closes the port when its block ends", async () => {
  const port = fakePort(80);
  {
    await using scale = await Scale.open(port);
    expect(port.closes, "the closes inside the block").toBe(0);
  }
  expect(port.closes, "the closes after the block").toBe(1);
});

check("a failed open() closes the port and rejects", async () => {
  const port = fakePort();
  port.read = () => Promise.reject(new Error("No signal"));
  await expect(Scale.open(port), "open()").toReject("No signal");
  expect(port.closes, "the closes").toBe(1);
});

checkTypes("open() is the only way to make a Scale", () => {
  expectType(Scale.open(fakePort())).toBe<Promise<Scale>>();
  // @ts-expect-error
  const Constructor: new (...args: never) => Scale = Scale;
});
