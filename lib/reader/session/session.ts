import { Observable } from "../../engine/browser/observable";
import type { Prebuilt } from "../../engine/prebuilt";
import type { Language } from "../../language";
import { type Files, sameFiles } from "../../program/files";
import type { Analysis } from "../../report/analysis";
import type { ChainView } from "../../report/chain/types";
import type { RunReport, TypeReport } from "../../report/report";
import type { Ending } from "../../report/run";
import { LiveRun } from "./live-run";
import { gapMs, headStartMs, Pace, typingPauseMs } from "./pace";
import { createResults, Overtaken, pipeline, type Results } from "./results";

export type Status = "recorded" | "idle" | "running" | "finished" | "failed" | "stopped";

export interface SessionState {
  files: Files;
  status: Status;
  /** From a keystroke to the pause after it. Meanwhile the panels change only for good news, and announce nothing. */
  isTyping: boolean;
  types?: TypeReport;
  /** The files that `types` is about. Until they are `files` again, it is out of date. */
  typedFiles?: Files;
  run?: RunReport;
  /** The rows of code that has not run, with their types. */
  unrunChain?: ChainView;
  /** The files that the run's chain is about. */
  ranFiles?: Files;
  /** Why there are no types, or why the last run could not start. */
  typesTrouble?: string;
  runTrouble?: string;
}

/** What an example starts as. A program from a link has no recording. */
export interface Original {
  files: Files;
  recording?: { types: TypeReport; run: RunReport; fetchPrebuilt(): Promise<Prebuilt> };
}

/** The life of one example in the browser: its text, and the newest types and run for it. */
export class Session extends Observable<SessionState> {
  readonly original: Original;
  readonly language: Language;
  readonly #results: Results;
  /** What is known of the present files, whether or not it is shown yet. */
  #checked: { analysis?: Analysis; trouble?: string } | undefined;
  /** What gave the rows on screen their types. */
  #drawnWith: Analysis | undefined;
  #live: LiveRun | undefined;
  #pace = new Pace();
  #delay: ReturnType<typeof setTimeout> | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(language: Language, original: Original) {
    super(startingState(original));
    const { files, recording } = original;
    this.language = language;
    this.original = original;
    this.#results = createResults(language, recording && { files, fetchPrebuilt: recording.fetchPrebuilt });
  }

  /** A change that the reader made here. It runs at once, unless the program has proved too slow for that. */
  edit(files: Files): void {
    this.cancel();
    this.#checked = undefined;
    this.set({ files, status: "idle", isTyping: true });
    this.#pause = setTimeout(() => this.#settle(), typingPauseMs);
    const begin = (): unknown => (this.#pace.isSlow ? this.#check() : this.#start());
    if (this.#pace.waitsForGap(files)) this.#delay = setTimeout(begin, gapMs);
    else begin();
  }

  /** Code that came from elsewhere, such as storage or a file: it gets types, but does not run until asked. */
  load(files: Files): void {
    this.cancel();
    this.#checked = undefined;
    this.#drawnWith = undefined;
    this.#pace = new Pace();
    this.set(startingState(sameFiles(files, this.original.files) ? this.original : { files }));
    void this.refreshTypes();
  }

  run(): Promise<void> {
    this.cancel();
    return this.#settle().done;
  }

  stop(): void {
    (this.get().isTyping ? this.#settle() : this.#live)?.stop();
  }

  /** Ends any run, and makes sure that nothing it did is shown. */
  cancel(): void {
    clearTimeout(this.#pause);
    clearTimeout(this.#delay);
    this.#live?.drop();
    this.#live = undefined;
  }

  /** Brings the types up to date. */
  async refreshTypes(): Promise<void> {
    if (this.get().files !== this.get().typedFiles) await this.#check();
  }

  /** The reader has stopped typing, so they now see all that there is. */
  #settle(): LiveRun {
    clearTimeout(this.#pause);
    clearTimeout(this.#delay);
    const { status, files, typedFiles } = this.get();
    const isShown = this.#live && status === "finished" && typedFiles === files;
    const live = this.#live ?? this.#start();
    if (isShown) this.set({ isTyping: false });
    else this.#show(false);
    return live;
  }

  #start(): LiveRun {
    const live = new LiveRun(this.language, this.#results.compile(this.get().files), {
      onChange: () => this.#show(),
      onPace: (isSlow) => (this.#pace.isSlow = isSlow),
    });
    const start = performance.now();
    const headStart = new Promise((resolve) => setTimeout(resolve, this.get().isTyping ? headStartMs : 0));
    void Promise.race([live.done, headStart]).then(async () => {
      if (this.#live !== live || this.#checked?.analysis) return;
      await Promise.all([live.done, this.#check()]);
      if (this.#live === live) this.#pace.roundMs = performance.now() - start;
    });
    return (this.#live = live);
  }

  async #check(): Promise<void> {
    const { files } = this.get();
    const checked = await this.#results.analyze(files).then(
      (analysis) => ({ analysis }),
      (error: unknown) => (error instanceof Overtaken ? undefined : { trouble: messageOf(error) }),
    );
    if (!checked || this.get().files !== files) return;
    this.#checked = checked;
    this.#show();
  }

  #show(isTyping = this.get().isTyping): void {
    if (!isTyping) return this.set({ ...this.#newTypes(), ...this.#newRun(), isTyping });
    const finished = this.#live?.run?.ending?.how === "finished" ? this.#live.run : undefined;
    if (!this.#checked) {
      // Rows keep their last types, as the Types panel does, until the checker answers.
      const carried = finished && this.#drawnWith && pipeline!.carryTypes(this.#drawnWith, finished.sites);
      if (carried) this.set(this.#newRun(carried));
      return;
    }
    // A new problem is the sign of half-typed code, even if it runs.
    const { analysis } = this.#checked;
    if (!analysis || hasNewProblems(analysis, this.get().types)) return;
    const changes = { ...this.#newTypes(), ...(finished && this.#newRun()) };
    if (Object.keys(changes).length > 0) this.set(changes);
  }

  #newTypes(): Partial<SessionState> {
    const { files, typedFiles, ranFiles } = this.get();
    if (typedFiles === files || !this.#checked) return {};
    const { analysis, trouble } = this.#checked;
    return {
      types: analysis && pipeline!.reportTypes(analysis),
      typedFiles: analysis && files,
      typesTrouble: trouble,
      unrunChain: analysis && !ranFiles ? pipeline!.typedChain(analysis) : undefined,
    };
  }

  #newRun(analysis = this.#checked?.analysis): Partial<SessionState> {
    if (!this.#live) return {};
    const { run, failure } = this.#live;
    if (failure) return { status: "failed", runTrouble: messageOf(failure.error) };
    const status = run?.ending ? statusAfter(run.ending) : "running";
    if (!run || !pipeline) return { status, runTrouble: undefined };
    // The chain is drawn once, at the end. Code that cannot be built has rows only once it has types.
    const { files, run: shown } = this.get();
    const hasNewChain = run.ending !== undefined && (run.ending.how !== "not-built" || analysis !== undefined);
    if (hasNewChain) this.#drawnWith = analysis;
    const report = pipeline.reportRun(hasNewChain ? run : { ...run, trace: [] }, analysis);
    return {
      run: hasNewChain ? report : { ...report, chain: shown?.chain ?? report.chain },
      ...(hasNewChain && { ranFiles: files, unrunChain: undefined }),
      status,
      runTrouble: undefined,
    };
  }
}

function startingState({ files, recording }: Original): SessionState {
  const known = recording && files;
  return {
    files,
    status: recording ? "recorded" : "idle",
    isTyping: false,
    types: recording?.types,
    typedFiles: known,
    run: recording?.run,
    ranFiles: known,
    unrunChain: undefined,
    typesTrouble: undefined,
    runTrouble: undefined,
  };
}

export function statusAfter({ how }: Ending): Status {
  if (how === "finished") return "finished";
  return how === "stopped" || how === "timed-out" ? "stopped" : "failed";
}

function hasNewProblems({ problems }: Analysis, shown: TypeReport | undefined): boolean {
  const known = shown?.problems ?? [];
  return problems.length > known.length || problems.some(({ code }) => !known.some((each) => each.code === code));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
