import { createWatcher } from "../../sandbox/watch/watcher";
import { reader } from "./trace/reader";
import { createOutput } from "./output";
import { createReporter } from "../../sandbox/worker/reporter";

/** Traces and prints to nowhere. Code is compiled on first use, and a waiting worker can pay for that ahead. */
export function rehearse(): void {
  const reporter = createReporter(() => {});
  const watcher = createWatcher(reporter, reader);
  class Sample {
    rows = [{ id: 1 }];
    names = new Map([["a", true]]);
  }
  const sample = new Sample();
  for (const result of [sample, new Sample(), [1], "text"]) {
    const pass = watcher.begin(0, sample, [], false);
    sample.rows.push({ id: 2 });
    pass?.end("returned", result);
    watcher.name("sample", result);
  }
  createOutput(reporter)("log", ["text", sample], "");
}
