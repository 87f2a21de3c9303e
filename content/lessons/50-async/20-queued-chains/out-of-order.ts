import { compile, upload } from "./tasks.js";

class Release {
  #last = Promise.resolve();

  build(entry: string): this {
    this.#last = compile(entry);
    return this;
  }

  tag(version: string): this {
    console.log(`tagged ${version}`);
    return this;
  }

  publish(): this {
    this.#last = upload();
    return this;
  }

  done(): Promise<void> {
    return this.#last;
  }
}

await new Release()
  .build("main.ts")
  .tag("v2.1")
  .publish()
  .done();

console.log("finished");
