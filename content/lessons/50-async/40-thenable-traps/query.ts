const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export class Delete {
  #conditions: string[] = [];

  where(condition: string): this {
    this.#conditions.push(condition);
    return this;
  }

  async #run(): Promise<number> {
    await wait(10);
    console.log(`DELETE FROM orders WHERE ${this.#conditions.join(" AND ")}`);
    return this.#conditions.length > 1 ? 3 : 5200; // A pretend row count.
  }

  then(resolve: (rows: number) => void, reject: (error: unknown) => void) {
    this.#run().then(resolve, reject);
  }
}
