import type { Bundle, BuildError } from "../typescript/bundle/bundle";
import { createStackMapper } from "../typescript/bundle/stack";
import { type Files, sizeProblem } from "../program/files";
import { limits } from "../program/limits";
import type { Location } from "../program/location";
import { importedPackages, type PackageName } from "../libraries/packages";
import { emptyRun, type Ending, type Run } from "../report/run";
import type { SandboxEvent } from "../sandbox/protocol";
import { restoreMessages } from "../typescript/instrument/restore-messages";
import type { LinkPlan, Sites } from "../report/trace";
import type { Engine } from "../typescript/toolchain";

/** A program that is ready for the sandbox. It is plain data, so the build can make one for the browser to run. */
export interface Compiled extends Bundle {
  sites: Sites;
  plan: LinkPlan[];
  packages: PackageName[];
}

export type Compilation = Compiled | { error: BuildError };

export async function compile(engine: Engine, files: Files, trace: boolean): Promise<Compilation> {
  const tooBig = sizeProblem(files);
  if (tooBig) return { error: { message: tooBig } };
  const traced = trace ? await engine.ask("instrument", files) : { files, sites: emptyRun().sites, plan: [] };
  const result = await engine.bundle(traced.files);
  if ("bundle" in result)
    return { ...result.bundle, sites: traced.sites, plan: traced.plan, packages: importedPackages(files) };
  // The message should be about the code as the reader wrote it.
  return traced.plan.length > 0 ? compile(engine, files, false) : result;
}

export interface RunOptions {
  signal?: AbortSignal;
  /** Called as the run grows. It gets the same object each time. */
  onProgress?(run: Run): void;
}

export async function runCompiled(
  engine: Engine,
  compiled: Compilation,
  { signal, onProgress }: RunOptions = {},
): Promise<Run> {
  const run = emptyRun();
  if ("error" in compiled) return { ...run, ending: { how: "not-built", ...compiled.error } };
  const { code, plan, sites } = compiled;
  const loading = compiled.packages.map(async (name) => [name, await engine.packageCode(name)] as const);
  const [execute, ...loaded] = await Promise.all([engine.sandbox(), ...loading]);
  const packages = Object.fromEntries(loaded);
  if (signal?.aborted) return { ...run, ending: { how: "stopped" } };

  run.sites = sites;
  const stack = createStackMapper(compiled);
  const readable = (text: string): string => restoreMessages(stack.rewrite(text), plan);
  const framesOf = (thrown: { stack: string; place?: string }): Location[] => {
    const frames = stack.locations(thrown.stack);
    // A bare place does not say which script it is in, so with a package loaded it could mislead.
    return frames.length === 0 && thrown.place && loaded.length === 0 ? stack.locations(thrown.place) : frames;
  };

  return new Promise((resolve) => {
    const stop = (): void => end({ how: "stopped" });
    const timer = setTimeout(() => end({ how: "timed-out" }), limits.runMs);
    signal?.addEventListener("abort", stop);
    const terminate = execute({ code, packages, plan }, receive, () => end({ how: "crashed" }));

    function end(ending: Ending): void {
      if (run.ending) return;
      run.ending = ending;
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      terminate();
      resolve(run);
    }

    function receive(event: SandboxEvent): void {
      if (run.ending) return;
      switch (event.kind) {
        case "end":
          if (event.how !== "threw") return end({ how: event.how });
          return end({
            how: "threw",
            name: event.name,
            text: readable(event.text),
            rejection: event.rejection,
            frames: framesOf(event),
          });
        case "console":
          run.lines.push({ at: event.at, level: event.level, text: readable(event.text) });
          break;
        case "amend": {
          const index = run.lines.findLastIndex(({ at }) => at === event.at);
          if (index >= 0) run.lines[index] = { ...run.lines[index]!, text: readable(event.text) };
          break;
        }
        case "output-cut":
          run.outputCut = event.limit;
          break;
        case "check":
          run.checks.push({ name: event.name, failure: event.failure });
          break;
        default:
          run.trace.push("value" in event && event.value ? { ...event, value: readable(event.value) } : event);
      }
      onProgress?.(run);
    }
  });
}

export async function runProgram(engine: Engine, files: Files, trace: boolean, options?: RunOptions): Promise<Run> {
  return runCompiled(engine, await compile(engine, files, trace), options);
}
