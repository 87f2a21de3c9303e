import type { Compilation, Language } from "../../language";
import { emptyRun, type Run } from "../../report/run";
import type { Pipeline } from "./results";
import { type Attempt, messageOf } from "./state";

/** A program that runs for longer than this is not worth starting at every key. */
const slowMs = 250;
/** How often the output of a program that is still running is drawn. */
const progressMs = 60;

export interface RunListener {
  /** The run has grown, ended or failed to start. */
  onChange(): void;
  /** Said once, even of a run that has been dropped. */
  onPace(isSlow: boolean): void;
}

/** One run of one version of a program, from compiling to its end. */
export class LiveRun {
  readonly attempt: Attempt = {};
  readonly done: Promise<void>;
  readonly #controller = new AbortController();
  #listener: RunListener;
  #isOnTrial = false;
  #isDropped = false;

  constructor(language: Language, compiling: Promise<[Compilation, Pipeline]>, listener: RunListener) {
    this.#listener = listener;
    this.done = this.#perform(language, compiling)
      .catch((error: unknown) => void (this.attempt.trouble = messageOf(error)))
      .then(() => this.#changed());
  }

  stop(): void {
    this.#controller.abort();
  }

  /**
   * Nothing more of it is reported. One that has only just begun gets the rest of its trial: a browser is slow to end a
   * loop, so starting another at each key would pile them up.
   */
  drop(): void {
    this.#isDropped = true;
    if (!this.#isOnTrial) this.stop();
  }

  #changed(): void {
    if (!this.#isDropped) this.#listener.onChange();
  }

  async #perform(language: Language, compiling: Promise<[Compilation, Pipeline]>): Promise<void> {
    const { signal } = this.#controller;
    const stopped = new Promise<undefined>((resolve) => signal.addEventListener("abort", () => resolve(undefined)));
    const ready = await Promise.race([Promise.all([compiling, language.prepare()]), stopped]);
    if (!ready) return void (this.attempt.run = { ...emptyRun(), ending: { how: "stopped" } });
    const [[compiled, { runCompiled }]] = ready;

    let trial: ReturnType<typeof setTimeout> | undefined;
    let progress: ReturnType<typeof setTimeout> | undefined;
    const onProgress = (run: Run): void => {
      this.attempt.run = run;
      progress ??= setTimeout(() => {
        progress = undefined;
        this.#changed();
      }, progressMs);
    };
    const onStart = (run: Run): void => {
      onProgress(run);
      this.#isOnTrial = true;
      trial = setTimeout(() => {
        this.#isOnTrial = false;
        this.#listener.onPace(true);
        if (this.#isDropped) this.stop();
      }, slowMs);
    };
    this.attempt.run = await runCompiled(language, compiled, { signal, onStart, onProgress });
    clearTimeout(trial);
    clearTimeout(progress);
    if (this.#isOnTrial && !signal.aborted) this.#listener.onPace(false);
  }
}
