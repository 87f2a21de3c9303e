import { AsyncCreatable, type CreationKey } from "./async-create.js";

class Database extends AsyncCreatable {
  readonly #name: string;

  constructor(key: CreationKey, name: string) {
    super(key);
    this.#name = name;
  }

  protected async setUp(): Promise<void> {
    console.log(`connected to ${this.#name}`);
    this.defer(() => console.log(`disconnected from ${this.#name}`));
    if (this.#name === "legacy") throw new Error("Migration failed");
  }

  insert(row: string): this {
    console.log(`inserted ${row}`);
    return this;
  }
}

try {
  await Database.create("legacy");
} catch (error) {
  console.log(String(error));
}

const orders = await Database.create("orders");
//    ^?
await orders
  .insert("order 1001, two notebooks")
  .insert("order 1002, one fountain pen")
  .dispose();
