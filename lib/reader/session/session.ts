import { Observable } from "../../engine/browser/observable";
import type { Prebuilt } from "../../engine/prebuilt";
import type { Language } from "../../language";
import { type Files, sameFiles } from "../../program/files";
import type { RunReport, TypeReport } from "../../report/report";
import { LiveRun } from "./live-run";
import { keepRun, takeRun } from "./recent-runs";
import { createResults, loadPipeline, Overtaken, type Pipeline, type Results } from "./results";
import { type Findings, messageOf, type SessionState, statusAfter } from "./state";

/** How long after the last key the reader is taken to have stopped typing. */
export const pauseMs = 400;
/** Longer than the time between two keys of a quick typist. */
export const gapMs = 140;
/** About 130 lines. Work on a longer program at every key would hold up the editor. */
const longText = 4000;

/**
 * ```
 *        ┌─ a long or slow program ─► waiting ─┐
 * edit ──┴─────────────────────────────────────┴─► typing ── the pause, Run or Stop ─► settled
 * ```
 * While `waiting` nothing is started. While `typing` the program runs and is checked, and only good news is shown.
 * Once `settled`, all that is known is shown. Each edit begins again.
 */
type Phase = "waiting" | "typing" | "settled";

/** What an example starts as. A program from a share link has no recording. */
export interface Original {
  files: Files;
  recording?: { types: TypeReport; run: RunReport; fetchPrebuilt(): Promise<Prebuilt> };
}

/** The life of one example in the browser: its text, and the newest types and run for it. */
export class Session extends Observable<SessionState> {
  readonly original: Original;
  readonly language: Language;
  readonly #results: Results;
  #phase: Phase = "settled";
  /** Leads to the next phase. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #findings: Findings = {};
  #live: LiveRun | undefined;
  #isSlow = false;
  #pipeline: Pipeline | undefined;

  constructor(language: Language, original: Original) {
    super(startingState(original));
    const { files, recording } = original;
    this.language = language;
    this.original = original;
    this.#results = createResults(language, recording && { files, fetchPrebuilt: recording.fetchPrebuilt });
  }

  /** A change that the reader made here. */
  edit(files: Files): void {
    this.#forget();
    this.set({ files, status: "idle", isTyping: true });
    const isLong = files.reduce((sum, { text }) => sum + text.length, 0) > longText;
    const waitMs = this.#isSlow ? pauseMs : isLong ? gapMs : 0;
    const type = (): void => {
      this.#enter("typing", pauseMs - waitMs, () => this.#settle());
      this.#start();
    };
    if (waitMs > 0) this.#enter("waiting", waitMs, type);
    else type();
  }

  /** Code that came from elsewhere, such as storage or a file: it gets types, but does not run until asked. */
  load(files: Files): void {
    this.leave();
    this.#isSlow = false;
    this.set(startingState(sameFiles(files, this.original.files) ? this.original : { files }));
    void this.resume();
  }

  run(): Promise<void> {
    this.#live?.drop();
    const { done } = this.#start();
    this.#settle();
    return done;
  }

  stop(): void {
    if (this.#phase === "waiting") this.#start();
    this.#live?.stop();
    this.#settle();
  }

  /** Gets what the present files lack: their types, and their run if they have had one in this visit. */
  async resume(): Promise<void> {
    const { files, typedFiles } = this.get();
    if (files === typedFiles) return;
    if (!this.#findings.attempt) this.#findings = takeRun(files) ?? this.#findings;
    const show = (): void => this.#show();
    if (this.#findings.attempt) await this.#fetchPipeline().then(show, show);
    await this.#check();
  }

  /** Tries again whatever could not be loaded or gave up. */
  retry(): void {
    this.language.retry?.();
    void (this.get().runTrouble ? this.run() : this.resume());
  }

  /** The reader has gone to other code. Any run is ended, and nothing more is shown of it. */
  leave(): void {
    keepRun(this.get().files, this.#findings);
    this.#forget();
  }

  #forget(): void {
    this.#enter("settled");
    this.#live?.drop();
    this.#live = undefined;
    this.#findings = {};
  }

  #enter(phase: Phase, forMs?: number, next?: () => void): void {
    clearTimeout(this.#timer);
    this.#phase = phase;
    this.#timer = next && setTimeout(next, forMs);
  }

  #settle(): void {
    this.#enter("settled");
    this.#show();
  }

  #start(): LiveRun {
    const compiling = Promise.all([this.#results.compile(this.get().files), this.#fetchPipeline()]);
    const live = new LiveRun(this.language, compiling, {
      onChange: () => {
        this.#show();
        // Types come second. They would take the checker, which compiles too, and the processor from the run.
        void this.#check();
      },
      onPace: (isSlow) => (this.#isSlow = isSlow),
    });
    this.#live = live;
    this.#findings.attempt = live.attempt;
    return live;
  }

  async #check(): Promise<void> {
    const findings = this.#findings;
    if (findings.analysis) return;
    try {
      [findings.analysis] = await Promise.all([this.#results.analyze(this.get().files), this.#fetchPipeline()]);
      findings.typesTrouble = undefined;
    } catch (error) {
      if (error instanceof Overtaken) return;
      findings.typesTrouble = messageOf(error);
    }
    if (findings === this.#findings) this.#show();
  }

  async #fetchPipeline(): Promise<Pipeline> {
    return (this.#pipeline = await loadPipeline());
  }

  #show(): void {
    const [shown, findings] = [this.get(), this.#findings];
    const changes =
      this.#phase === "settled"
        ? { ...this.#pipeline?.presentAll(shown, findings), ...progressOf(shown, findings), isTyping: false }
        : this.#pipeline?.presentGoodNews(shown, findings);
    if (changes && Object.keys(changes).length > 0) this.set(changes);
  }
}

/** What can be said even if the code that makes reports has not arrived. */
function progressOf({ files, ranFiles }: SessionState, { attempt, typesTrouble }: Findings): Partial<SessionState> {
  const ending = attempt?.run?.ending;
  // The run of earlier code would pass for this code's.
  const hasNoRun = attempt?.trouble !== undefined && !attempt.run && ranFiles !== files;
  return {
    ...(hasNoRun && { run: undefined, ranFiles: undefined }),
    ...(typesTrouble && { typesTrouble, types: undefined, typedFiles: undefined, unrunChain: undefined }),
    ...(attempt && {
      status: attempt.trouble ? "failed" : ending ? statusAfter(ending) : "running",
      runTrouble: attempt.trouble,
    }),
  };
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
    chainTypes: undefined,
    unrunChain: undefined,
    typesTrouble: undefined,
    runTrouble: undefined,
  };
}
