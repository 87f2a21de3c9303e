import { chain } from "./chain.js";

class Account {
  #cents = 0;

  async deposit(cents: number): Promise<this> {
    await new Promise((resolve) => setTimeout(resolve, 20));
    this.#cents += cents;
    return this;
  }

  async balance(): Promise<number> {
    return this.#cents;
  }
}

class Savings extends Account {
  async addInterest(percent: number): Promise<this> {
    return this.deposit(((await this.balance()) * percent) / 100);
  }
}

const savings = await chain(new Savings()).deposit(6000);
//    ^?

const balance = await chain(savings)
  //  ^?
  .deposit(4000)
  .addInterest(5)
  .balance();

console.log(balance);
