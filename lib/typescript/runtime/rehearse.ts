import { type LinkPlan, linkValueName, tracerName } from "../../report/trace";
import { createReporter } from "../../sandbox/worker/reporter";
import { createOutput } from "./output";
import { createTracer } from "./trace/tracer";

/** The practice program, instrumented. Filled in when the worker is bundled. */
declare const REHEARSAL: { code: string; plan: LinkPlan[] };

/** Traces and prints to nowhere. Code is compiled on first use, and a waiting worker can pay for that ahead. */
export function rehearse(): void {
  const reporter = createReporter(structuredClone);
  const [tracer, print] = [createTracer(reporter), createOutput(reporter)];
  const program = new Function("console", tracerName, linkValueName, REHEARSAL.code);
  program({ log: (...args: unknown[]) => print("log", args, "") }, tracer.start(REHEARSAL.plan));
  tracer.finish();
}
