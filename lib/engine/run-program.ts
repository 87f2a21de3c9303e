import type { Compilation, Language } from "../language";
import { type Files, sizeProblem } from "../program/files";
import { limits } from "../program/limits";
import { emptyRun, type Ending, type Run, type RunEvent } from "../report/run";

export async function compile(language: Language, files: Files, trace: boolean): Promise<Compilation> {
  const tooBig = sizeProblem(files);
  return tooBig ? { error: { message: tooBig } } : language.compile(files, trace);
}

export interface RunOptions {
  signal?: AbortSignal;
  /** Called once all that the program needs has loaded. */
  onStart?(run: Run): void;
  /** Called as the run grows. It gets the same object each time. */
  onProgress?(run: Run): void;
}

export async function runCompiled(
  language: Language,
  compiled: Compilation,
  { signal, onStart, onProgress }: RunOptions = {},
): Promise<Run> {
  const run = emptyRun();
  if ("error" in compiled) return { ...run, ending: { how: "not-built", ...compiled.error } };
  const start = await language.load(compiled.code);
  if (signal?.aborted) return { ...run, ending: { how: "stopped" } };

  run.sites = compiled.sites;
  onStart?.(run);
  return new Promise((resolve) => {
    const stop = (): void => end({ how: "stopped" });
    const timer = setTimeout(() => end({ how: "timed-out" }), limits.runMs);
    signal?.addEventListener("abort", stop);
    const terminate = start(receive);

    function end(ending: Ending): void {
      if (run.ending) return;
      run.ending = ending;
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      terminate();
      resolve(run);
    }

    function receive(event: RunEvent): void {
      if (run.ending) return;
      switch (event.kind) {
        case "end":
          return end(event.ending);
        case "console":
          run.lines.push({ at: event.at, level: event.level, text: event.text });
          break;
        case "amend": {
          const index = run.lines.findLastIndex(({ at }) => at === event.at);
          if (index >= 0) run.lines[index] = { ...run.lines[index]!, text: event.text };
          break;
        }
        case "output-cut":
          run.outputCut = event.limit;
          break;
        case "check":
          run.checks.push({ name: event.name, failure: event.failure });
          break;
        default:
          run.trace.push(event);
      }
      onProgress?.(run);
    }
  });
}

export async function runProgram(language: Language, files: Files, trace: boolean, options?: RunOptions): Promise<Run> {
  return runCompiled(language, await compile(language, files, trace), options);
}
