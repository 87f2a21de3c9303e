import { compile, upload } from "./tasks.js";

class Release {
  #steps: (() => unknown)[] = [];

  build(entry: string): this {
    this.#steps.push(() => compile(entry));
    return this;
  }

  tag(version: string): this {
    this.#steps.push(() => console.log(`tagged ${version}`));
    return this;
  }

  publish(): this {
    this.#steps.push(() => upload());
    return this;
  }

  async #run(): Promise<void> {
    for (const step of this.#steps) await step();
  }

  then(resolve: (value: void) => void, reject: (error: unknown) => void) {
    this.#run().then(resolve, reject);
  }
}

await new Release()
  .build("main.ts")
  .tag("v2.1")
  .publish();

console.log("finished");
