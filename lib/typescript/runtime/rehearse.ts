import { createReporter } from "../../sandbox/worker/reporter";
import { createOutput } from "./output";
import { createTracer } from "./trace/tracer";

type Hooks = Record<"call" | "name" | "class" | "fn", (...args: unknown[]) => unknown>;

/** Traces and prints to nowhere. Code is compiled on first use, and a waiting worker can pay for that ahead. */
export function rehearse(): void {
  const reporter = createReporter(() => {});
  const plan = (["top", "inner"] as const).map((scope) => ({ scope, name: "", isRead: false, callee: "" }));
  const hooks = createTracer(reporter).start(plan) as Hooks;

  class Sample {
    count = 0;
    constructor(readonly rows: object[]) {}
    add(row: object): this {
      this.count = hooks.call(1, this.rows, this.rows.push, row) as number;
      return this;
    }
    copy(): Sample {
      const keep = hooks.fn("", undefined, "callback", () => (row: object) => ({ ...row }));
      const rows = hooks.call(0, this.rows, this.rows.map, keep);
      hooks.call(1, rows, this.rows.reduce, (count: number) => count + 1, 0);
      return new Sample(this.rows);
    }
  }
  const readPrivates = (_: object, see: (name: string, value: unknown) => void): void => see("#name", "text");
  hooks.class(Sample, readPrivates, () => {}, [], [], "", undefined);

  let sample = new Sample([]);
  for (const method of [sample.add, sample.add, sample.copy, sample.add, sample.copy])
    sample = hooks.name("sample", true, hooks.call(0, sample, method, { id: 1 })) as Sample;
  createOutput(reporter)("log", ["text", sample], "");
}
