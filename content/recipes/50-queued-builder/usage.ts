import { QueuedBuilder } from "./queued-builder.js";

async function fetchTotal(region: string, signal: AbortSignal) {
  await new Promise((resolve) => setTimeout(resolve, 20));
  signal.throwIfAborted();
  console.log(`fetched ${region}`);
  return region === "north" ? 1200 : 950;
}

class Report extends QueuedBuilder<string> {
  readonly #lines: string[] = [];

  heading(text: string): this {
    return this.enqueue(() => this.#lines.push(`# ${text}`));
  }

  total(region: string): this {
    return this.enqueue(async (signal) => {
      this.#lines.push(`${region}: ${await fetchTotal(region, signal)}`);
    });
  }

  protected finish(): string {
    return this.#lines.join("\n");
  }
}

const report = new Report()
  .total("north")
  .heading("Last year")
  .total("south")
  .withSignal(new AbortController().signal);

const text = await report;
//    ^?
console.log(text);
console.log("same again:", (await report) === text);
