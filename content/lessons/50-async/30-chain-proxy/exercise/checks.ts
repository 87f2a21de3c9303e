import { check, checkTypes, expect, expectType } from "return-this/checks";
import { chain } from "./starter.js";
import { Stock } from "./stock.js";

class Till {
  rung: number[] = [];

  ring(...amounts: number[]): undefined {
    this.rung.push(...amounts);
  }

  async jam(): Promise<void> {
    throw new Error("The drawer is stuck");
  }

  zero = () => 0;
  lastError = (): null => null;
  isOpen = () => false;
  message = () => "";
  spare = (): Till | null => new Till();
}

/** Adds a step as JavaScript would, whatever the types say. */
const step = (chained: object, name: string, ...args: unknown[]): unknown =>
  Reflect.get(chained, name).apply(chained, args);

check("the chain carries on after a step that returns nothing", async () => {
  const units = await chain(new Stock()).receive(4).clear().receive(9).ship(2).count();
  expect(units, "the count").toBe(7);
});

check("a chain that ends with such a step gives the object, of any class", async () => {
  const [stock, till] = [new Stock(), new Till()];
  expect(await chain(stock).ship(1), "the awaited chain").toBe(stock);
  expect(await chain(till).ring(3, 4).ring(5), "an awaited chain on another class").toBe(till);
  expect(till.rung, "the arguments that its steps got").toEqual([3, 4, 5]);
  expect([stock.clear(), await stock.ship(1)], "what Stock's own methods give").toEqual([undefined, undefined]);
});

check("every other value, even 0 or null, is the chain's result", async () => {
  expect(await chain(new Stock()).count(), "count()").toBe(0);
  expect(await chain(new Stock()).nextDelivery(), "nextDelivery()").toBe(null);
  expect(await chain(new Till()).isOpen(), "a step that gives false").toBe(false);
  expect(await chain(new Till()).message(), "a step that gives an empty string").toBe("");
});

check("a step after a value or an error is still rejected, and does not run", async () => {
  const till = new Till();
  for (const name of ["zero", "lastError", "isOpen", "message", "spare"])
    await expect(step(step(chain(till), name) as object, "ring", 1), `${name}().ring()`).toReject("ring");
  await expect(step(chain(till).jam(), "ring", 1), "jam().ring()").toReject("The drawer is stuck");
  await expect(step(chain(till), "rung"), "a step that is no method").toReject("rung");
  expect(till.rung, "what ring() was given").toEqual([]);
});

checkTypes("the types carry on after a step that returns nothing", async () => {
  expectType(await chain(new Stock()).clear().receive(3).ship(2)).toBe<Stock>();
  expectType(await chain(new Stock()).ship(2).count()).toBe<number>();
  expectType(await chain(new Till()).ring(1).ring(2)).toBe<Till>();
  // @ts-expect-error
  chain(new Stock()).clear().ship("2");
});

checkTypes("the types end after a value, even null", async () => {
  expectType(await chain(new Stock()).nextDelivery()).toBe<string | null>();
  expectType(await chain(new Till()).lastError()).toBe<null>();
  expectType(await chain(new Till()).spare()).toBe<Till | null>();
  // @ts-expect-error
  chain(new Stock()).count().clear();
  // @ts-expect-error
  chain(new Stock()).nextDelivery().clear();
  // @ts-expect-error
  chain(new Till()).lastError().ring(1);
  // @ts-expect-error
  chain(new Till()).spare().ring(1);
});
