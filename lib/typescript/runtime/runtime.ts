import * as nodeInspect from "node-inspect-extracted";
import { createChecks } from "./checks/checks";
import { checksModule, inspectModule } from "../../libraries/packages";
import { createTracer } from "./trace/tracer";
import { linkValueName, tracerName } from "../../report/trace";
import { type Job, programUrl, requireName, type SandboxEvent } from "../../sandbox/protocol";
import { createConsole } from "./console";
import { installInspectors } from "./format";
import { installGlobals } from "./globals";
import { createLifetime } from "./lifetime";
import { createOutput } from "./output";
import { createRequire } from "./packages";
import { trackPromiseHandlers, whenSettled } from "./promises";
import { trackProxies } from "./proxies";
import { createReporter } from "../../sandbox/worker/reporter";

export interface Runtime {
  run(job: Job): void;
  onUncaught(error: unknown, rejection: boolean): void;
}

const evaluate = eval;

/** Turns the current worker, in a browser or in Node, into a place to run one program. */
export function createRuntime(post: (event: SandboxEvent) => void): Runtime {
  const reporter = createReporter(post);
  installGlobals();
  trackProxies();
  trackPromiseHandlers();
  installInspectors();
  for (const name of ["dispose", "asyncDispose", "metadata"]) {
    if (!(name in Symbol)) Object.defineProperty(Symbol, name, { value: Symbol.for(`Symbol.${name}`) });
  }
  // The tracer's frames take up places in a stack trace, and are removed before it is shown.
  Error.stackTraceLimit = 50;

  const tracer = createTracer(reporter);
  const checks = createChecks(reporter);
  const lifetime = createLifetime((how) => {
    if (checks.absorb(how)) return;
    tracer.finish();
    reporter.send({ kind: "end", ...how });
  });
  const globals = { ...lifetime.globals, console: createConsole(createOutput(reporter)) };
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }

  return {
    onUncaught: lifetime.onUncaught,
    run({ code, packages, plan, setUp = [] }) {
      const load = createRequire(packages, { [checksModule]: checks.api, [inspectModule]: nodeInspect });
      const header = `(async function (${tracerName}, ${requireName}, ${linkValueName}) { "use strict";`;
      try {
        if (setUp.length > 0) lifetime.countBodyReads();
        for (const id of setUp) load(id);
        const program = evaluate(`${header}\n${code}\n})\n//# sourceURL=${programUrl}`);
        const main: Promise<void> = program(tracer.start(plan), load);
        whenSettled(main, checks.runAll, () => {});
        lifetime.watch(main);
      } catch (error) {
        lifetime.onUncaught(error, false);
      }
    },
  };
}
