import { expectTypeOf } from "vitest";
import { fluent } from "../10-fluent/fluent.js";
import { chain, type Chain } from "./chain.js";

declare class Account {
  private cents: number;
  owner: string;
  private audit(): this;
  deposit(cents: number, note?: string): Promise<this>;
  rename(...names: string[]): this;
  open(): Promise<Account>;
  balance(): Promise<number>;
  close(): Promise<void>;
  find(): Promise<this | undefined>;
  json(): Promise<ReturnType<typeof JSON.parse>>;
  limit(): number;
  limit(cents: number): Promise<this>;
  freeze: ReturnType<typeof fluent<Account, []>>;
}
declare class Savings extends Account {
  addInterest(percent: number): Promise<this>;
}
const savings = chain(new Savings());

expectTypeOf(savings.deposit(1).rename("a", "b").addInterest(5)).toEqualTypeOf<Chain<Savings>>();
expectTypeOf(await savings.deposit(1, "gift")).toEqualTypeOf<Savings>();
expectTypeOf(await savings.deposit(1).balance()).toEqualTypeOf<number>();
expectTypeOf(await savings.json()).toBeAny();
expectTypeOf(savings.balance().catch(() => null)).toEqualTypeOf<Promise<number | null>>();

// A step declared to return the base class keeps the subclass for the next.
expectTypeOf(await savings.open().addInterest(5)).toEqualTypeOf<Savings>();
expectTypeOf(await savings.freeze().addInterest(5)).toEqualTypeOf<Savings>();
expectTypeOf(await savings.open()).toEqualTypeOf<Account>();

// Each overload keeps its own result.
expectTypeOf(await savings.limit(5).limit()).toEqualTypeOf<number>();

// @ts-expect-error parameter types survive
savings.deposit("1");
// @ts-expect-error so does their number
savings.deposit();
// @ts-expect-error a field is no step
savings.owner;
// @ts-expect-error a private method is no step
savings.audit();
// @ts-expect-error the base does not gain the subclass's steps
chain(new Account()).deposit(1).addInterest(5);
// @ts-expect-error a value ends the chain
savings.balance().deposit(1);
// @ts-expect-error and so does perhaps returning nothing
savings.find().deposit(1);
// @ts-expect-error a primitive has no identity to check
chain("text");

// Inside a class, `this` is a type parameter, so the class has to be named.
class Bonus extends Account {
  async award(): Promise<number> {
    // @ts-expect-error the steps of `this` are not known yet
    chain(this).deposit(1).balance();
    return chain<Account>(this).deposit(1).balance();
  }
}

expectTypeOf(await savings.close().balance()).toEqualTypeOf<number>();
expectTypeOf(await savings.close()).toEqualTypeOf<void>();
