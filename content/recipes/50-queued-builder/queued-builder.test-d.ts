import { expectTypeOf } from "vitest";
import { QueuedBuilder } from "./queued-builder.js";

class Report extends QueuedBuilder<string> {
  line(_text: string): this {
    return this.enqueue((signal) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>());
  }
  protected async finish(): Promise<string> {
    return "";
  }
}
class SalesReport extends Report {
  total(): this {
    return this.enqueue(async () => {});
  }
}
declare const signal: AbortSignal;
const report = new SalesReport().line("a").withSignal(signal).total();

expectTypeOf(report).toEqualTypeOf<SalesReport>();
expectTypeOf(await report).toEqualTypeOf<string>();
expectTypeOf(report.execute()).toEqualTypeOf<Promise<string>>();
expectTypeOf(report.catch(() => null)).toEqualTypeOf<Promise<string | null>>();

// @ts-expect-error only a subclass can queue work
report.enqueue(() => {});
// @ts-expect-error a run that has started takes no more steps
report.execute().line("b");
// @ts-expect-error finish() is required
class Unfinished extends QueuedBuilder<string> {}
class Mistyped extends QueuedBuilder<string> {
  // @ts-expect-error finish() must give the output type
  protected finish(): number {
    return 1;
  }
}
