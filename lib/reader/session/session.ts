import type { Analysis } from "../../report/analysis";
import type { Compilation, Language } from "../../language";
import type { Prebuilt } from "../../engine/prebuilt";
import { compile, runCompiled } from "../../engine/run-program";
import { type Files, sameFiles, sizeProblem } from "../../program/files";
import { reportRun, reportTypes, type RunReport, type TypeReport } from "../../report/report";
import { emptyRun, type Ending, type Run } from "../../report/run";
import { Observable } from "../../engine/browser/observable";

/** How long after the last keystroke the program runs by itself. */
export const typingPauseMs = 400;
/** How long an edit's types wait, which leaves the processor to its run. */
const typesPauseMs = 45;
const progressMs = 60;

export type Status = "recorded" | "idle" | "running" | "finished" | "failed" | "stopped";

export interface SessionState {
  files: Files;
  status: Status;
  types?: TypeReport;
  /** The files that `types` is about. Until they are `files` again, it is out of date. */
  typedFiles?: Files;
  run?: RunReport;
  /** The files that the run's chain is about. */
  ranFiles?: Files;
  /** Why there are no types, or why the last run could not start. */
  typesTrouble?: string;
  runTrouble?: string;
}

/** What an example starts as. A program from a link has no recording. */
export interface Starter {
  files: Files;
  recording?: { types: TypeReport; run: RunReport; fetchPrebuilt(): Promise<Prebuilt> };
}

/** The life of one example in the browser: its text, and the newest types and run for it. */
export class Session extends Observable<SessionState> {
  readonly starter: Starter;
  readonly #language: Language;
  readonly #analyses = new WeakMap<Files, Promise<Analysis>>();
  readonly #compilations = new WeakMap<Files, Promise<Compilation>>();
  #prebuilt: Promise<Prebuilt> | undefined;
  #isAnalyzing = false;
  #compiling = 0;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #typesPause: Promise<unknown> = Promise.resolve();
  #current: AbortController | undefined;

  constructor(language: Language, starter: Starter) {
    super(startingState(starter));
    this.#language = language;
    this.starter = starter;
  }

  /** A change that the reader made here: it runs once they pause. */
  edit(files: Files): void {
    this.cancel();
    this.set({ files, status: "idle", runTrouble: undefined });
    // One input can make several changes in a row, and only the last is worth compiling.
    queueMicrotask(() => {
      if (this.#compiling === 0 && this.get().files === files) this.#compile(files).catch(() => {});
    });
    this.#typesPause = new Promise((resolve) => setTimeout(resolve, typesPauseMs));
    void this.#typesPause.then(() => this.refreshTypes());
    this.#pause = setTimeout(() => void this.run(), typingPauseMs);
  }

  /** Code that came from elsewhere, such as storage or a file: it gets types, but does not run until asked. */
  load(files: Files): void {
    this.cancel();
    this.set(startingState(sameFiles(files, this.starter.files) ? this.starter : { files }));
    void this.refreshTypes();
  }

  async run(): Promise<void> {
    this.cancel();
    const controller = (this.#current = new AbortController());
    const isCurrent = (): boolean => this.#current === controller;
    const { files } = this.get();
    this.set({ status: "running", runTrouble: undefined });

    let analysis: Analysis | undefined;
    let ended: Run | undefined;
    let progress: ReturnType<typeof setTimeout> | undefined;
    const show = (run: Run): void => {
      if (!isCurrent()) return;
      const { ending } = run;
      // The chain is drawn once, at the end. Until then, and while the code cannot be built, the last one stays.
      const hasNewChain = ending !== undefined && ending.how !== "not-built";
      const report = reportRun(hasNewChain ? run : { ...run, trace: [] }, analysis);
      this.set({
        run: hasNewChain ? report : { ...report, chain: this.get().run?.chain ?? report.chain },
        ...(hasNewChain && { ranFiles: files }),
        ...(ending && { status: statusAfter(ending) }),
      });
    };
    let latest: Run;
    const onProgress = (run: Run): void => {
      latest = run;
      progress ??= setTimeout(() => {
        progress = undefined;
        if (!latest.ending) show(latest);
      }, progressMs);
    };

    try {
      const stopped = new Promise<undefined>((resolve) =>
        controller.signal.addEventListener("abort", () => resolve(undefined)),
      );
      const compiling = this.#compile(files);
      this.#typesPause
        .then(() => (isCurrent() ? this.#analyze(files) : undefined))
        .then(
          (found) => {
            analysis = found;
            if (ended) show(ended);
          },
          () => {},
        );
      const ready = await Promise.race([Promise.all([compiling, this.#language.prepare()]), stopped]);
      if (ready) onProgress(emptyRun());
      ended = ready
        ? await runCompiled(this.#language, ready[0], { signal: controller.signal, onProgress })
        : { ...emptyRun(), ending: { how: "stopped" } };
      show(ended);
    } catch (error) {
      if (isCurrent()) this.set({ status: "failed", runTrouble: messageOf(error) });
    } finally {
      clearTimeout(progress);
    }
  }

  stop(): void {
    this.#current?.abort();
  }

  /** Ends any run, and makes sure that nothing it did is shown. */
  cancel(): void {
    clearTimeout(this.#pause);
    const running = this.#current;
    this.#current = undefined;
    running?.abort();
  }

  /** Brings the types up to date. While the checker is busy, edits collapse into one more request. */
  async refreshTypes(): Promise<void> {
    if (this.#isAnalyzing) return;
    this.#isAnalyzing = true;
    for (let tried: Files | undefined; this.get().files !== tried && this.get().files !== this.get().typedFiles;) {
      const files = (tried = this.get().files);
      const found = await this.#analyze(files).then(
        (analysis) => ({ types: reportTypes(analysis), typedFiles: files, typesTrouble: undefined }),
        (error: unknown) => ({ types: undefined, typedFiles: undefined, typesTrouble: messageOf(error) }),
      );
      if (this.get().files === files) this.set(found);
    }
    this.#isAnalyzing = false;
  }

  #recorded(files: Files): Promise<Prebuilt> | undefined {
    const { recording, files: original } = this.starter;
    if (!recording || files !== original) return;
    this.#prebuilt ??= recording.fetchPrebuilt();
    this.#prebuilt.catch(() => (this.#prebuilt = undefined));
    return this.#prebuilt;
  }

  #analyze(files: Files): Promise<Analysis> {
    return remember(this.#analyses, files, async () => {
      const tooBig = sizeProblem(files);
      if (tooBig) throw new Error(tooBig);
      const prebuilt = this.#recorded(files);
      const recorded = prebuilt && (await prebuilt.catch(() => undefined));
      return recorded?.analysis ?? this.#language.analyze(files);
    });
  }

  #compile(files: Files): Promise<Compilation> {
    return remember(this.#compilations, files, async () => {
      const prebuilt = this.#recorded(files);
      const recorded = prebuilt && (await prebuilt.catch(() => undefined));
      if (recorded) return recorded.compiled;
      this.#compiling++;
      return compile(this.#language, files, true).finally(() => this.#compiling--);
    });
  }
}

function startingState({ files, recording }: Starter): SessionState {
  const known = recording && files;
  return {
    files,
    status: recording ? "recorded" : "idle",
    types: recording?.types,
    typedFiles: known,
    run: recording?.run,
    ranFiles: known,
    typesTrouble: undefined,
    runTrouble: undefined,
  };
}

function statusAfter({ how }: Ending): Status {
  if (how === "finished") return "finished";
  return how === "stopped" || how === "timed-out" ? "stopped" : "failed";
}

/** Keeps one result for each version of the files. A failure is not kept, so asking again tries again. */
function remember<T>(results: WeakMap<Files, Promise<T>>, files: Files, work: () => Promise<T>): Promise<T> {
  let result = results.get(files);
  if (!result) {
    results.set(files, (result = work()));
    result.catch(() => results.delete(files));
  }
  return result;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
