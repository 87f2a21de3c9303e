import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Scale } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

function fakePort(...readings: (number | Error)[]) {
  const port = {
    reads: 0,
    closes: 0,
    async read(): Promise<number> {
      await wait(5);
      const reading = readings[port.reads++] ?? 0;
      if (reading instanceof Error) throw reading;
      return reading;
    },
    async close(): Promise<void> {
      await wait(5);
      port.closes++;
    },
  };
  return port;
}

check("open() is fulfilled once the empty tray has been read", async () => {
  const port = fakePort(80);
  expect(await Scale.open(port), "what open() gave").toBeInstanceOf(Scale);
  expect(port.reads, "the readings taken by then").toBe(1);
});

check("every weighing takes off that scale's empty tray", async () => {
  const [scale, other] = await Promise.all([Scale.open(fakePort(80, 330, 100)), Scale.open(fakePort(0, 40))]);
  expect(await scale.weigh(), "the first weight").toBe(250);
  expect(await scale.weigh(), "the second weight").toBe(20);
  expect(await other.weigh(), "the weight on another scale").toBe(40);
});

check("a failed open() waits for the port to close, and gives the same error", async () => {
  const noSignal = new Error("No signal");
  const port = fakePort(noSignal);
  const outcome = await Scale.open(port).then(
    () => "no error",
    (error: unknown) => error,
  );
  expect(outcome, "the error from open()").toBe(noSignal);
  expect(port.closes, "the closes").toBe(1);
});

check("await using waits for the port to close when its block ends", async () => {
  const port = fakePort(80, 330);
  {
    await using scale = await Scale.open(port);
    await scale.weigh();
    await wait(10);
    expect(port.closes, "the closes inside the block").toBe(0);
  }
  expect(port.closes, "the closes after the block").toBe(1);
});

checkTypes("open() gives a Promise<Scale>, which await using accepts", async () => {
  expectType(Scale.open(fakePort())).toBe<Promise<Scale>>();
  await using scale = await Scale.open(fakePort());
});

// A constructor is closed if it is not public, or if it wants a key that no caller can make, as in the recipe.
type IsKey<T> = [T] extends [symbol]
  ? symbol extends T
    ? false
    : true
  : [keyof T] extends [never]
    ? false
    : [keyof T] extends [symbol]
      ? true
      : false;
type WithoutKeys<Args> = { [I in keyof Args]: IsKey<Args[I]> extends true ? "no key" : Args[I] };
declare const itsArguments: typeof Scale extends new (...args: infer Args) => unknown ? WithoutKeys<Args> : [];

checkTypes("new Scale does not compile outside the class", () => {
  // @ts-expect-error
  new Scale(...itsArguments);
});
