/// <reference lib="esnext.disposable" />

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

class Session {
  #table = "";
  #open = true;

  from(table: string): this {
    this.#table = table;
    return this;
  }

  async count(): Promise<number> {
    await wait(30);
    if (!this.#open) throw new Error(`Closed while reading ${this.#table}`);
    return 42;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#open = false;
    console.log("session closed");
  }
}

async function connect() {
  await wait(10);
  console.log("connected");
  return { session: async () => new Session() };
}

export const database = await connect();
