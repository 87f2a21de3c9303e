import { QueuedBuilder } from "./queued-builder.js";
import { compile, upload } from "./tasks.js";

class Release extends QueuedBuilder<string> {
  build(entry: string): this {
    return this.enqueue(() => compile(entry));
  }

  publish(): this {
    return this.enqueue(() => upload());
  }

  protected finish(): string {
    return "https://example.com/releases/latest";
  }
}

try {
  const url = await new Release()
    .build("main.ts")
    .build("logo.png")
    .build("worker.ts")
    .publish();
  console.log(url);
} catch (error) {
  console.log(`stopped: ${error}`);
}
