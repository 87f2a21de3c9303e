import type { Start } from "../language";
import type { RunEvent } from "../report/run";
import type { PythonCode, WorkerMessage } from "./protocol";
import type { InterpreterWorker, WorkerHost } from "./toolchain";

/** An interpreter is `abandoned` when nobody follows its run any more. */
type State = "starting" | "ready" | "running" | "abandoned" | "resetting";

const limitsMs: Partial<Record<State, number>> = {
  starting: 120_000,
  // Most programs that the next keystroke replaces end within this, which is far cheaper than a new worker.
  abandoned: 400,
  resetting: 60_000,
};

/** How long a run waits for another to end, before a second interpreter is started for it. */
const patienceMs = 700;

interface Interpreter {
  worker: InterpreterWorker;
  state: State;
  onEvent?(event: RunEvent): void;
  deadline?: ReturnType<typeof setTimeout>;
}

/** Keeps one interpreter ready. There are more only while programs run side by side. */
export class Interpreters {
  readonly #host: WorkerHost;
  readonly #all = new Set<Interpreter>();
  #snapshot: Uint8Array | undefined;
  #waiting: { resolve(): void; reject(error: Error): void }[] = [];

  constructor(host: WorkerHost) {
    this.#host = host;
    this.#snapshot = host.boot.snapshot;
  }

  ready(): Promise<void> {
    if (this.#find("ready")) return Promise.resolve();
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      if (this.#find("running")) setTimeout(() => this.#waiting.length > 0 && this.#startIfNoneIsComing(), patienceMs);
      else this.#startIfNoneIsComing();
    });
  }

  run(code: PythonCode, onEvent: Parameters<Start>[0]): () => void {
    let isWanted = true;
    let taken: Interpreter | undefined;
    const take = (): void => {
      if (!isWanted) return;
      taken = this.#find("ready");
      if (!taken) return void this.ready().then(take, () => onEvent({ kind: "end", ending: { how: "crashed" } }));
      this.#move(taken, "running", onEvent);
      taken.worker.post({ run: code });
    };
    take();

    return () => {
      isWanted = false;
      if (taken?.onEvent === onEvent) this.#move(taken, "abandoned");
    };
  }

  #move(interpreter: Interpreter, state: State, onEvent?: Interpreter["onEvent"]): void {
    clearTimeout(interpreter.deadline);
    const limit = limitsMs[state];
    const deadline = limit && setTimeout(() => this.#retire(interpreter, "it took too long"), limit);
    if ([interpreter.state, state].includes("starting")) this.#host.onStarting?.(state === "starting");
    Object.assign(interpreter, { state, onEvent, deadline });
    interpreter.worker.setBusy(state !== "ready");
  }

  #find(...states: State[]): Interpreter | undefined {
    return [...this.#all].find(({ state }) => states.includes(state));
  }

  #startIfNoneIsComing(): void {
    if (this.#find("ready", "starting", "abandoned", "resetting")) return;
    const interpreter: Interpreter = {
      state: "starting",
      worker: this.#host.startWorker(
        (message) => this.#receive(interpreter, message),
        () => this.#retire(interpreter, "the browser ended it, perhaps for want of memory"),
      ),
    };
    this.#all.add(interpreter);
    this.#move(interpreter, "starting");
    interpreter.worker.post({ boot: { ...this.#host.boot, snapshot: this.#snapshot } });
  }

  #receive(interpreter: Interpreter, message: WorkerMessage): void {
    if (!this.#all.has(interpreter)) return;
    if (message.kind === "spent") return this.#retire(interpreter, message.reason);
    if (message.kind === "snapshot") return this.#host.saveSnapshot?.((this.#snapshot = message.snapshot));
    if (message.kind !== "ready") {
      const { onEvent } = interpreter;
      if (message.kind === "end") this.#move(interpreter, "resetting");
      return onEvent?.(message);
    }

    if (this.#find("ready")) return this.#retire(interpreter, "one is enough");
    this.#move(interpreter, "ready");
    for (const { resolve } of this.#waiting.splice(0)) resolve();
  }

  #retire(interpreter: Interpreter, reason: string): void {
    if (!this.#all.delete(interpreter)) return;
    const { state, onEvent, worker, deadline } = interpreter;
    interpreter.onEvent = undefined;
    clearTimeout(deadline);
    worker.end();
    if (state === "starting") this.#host.onStarting?.(false);
    onEvent?.({ kind: "end", ending: { how: "crashed" } });
    if (state !== "starting") return this.#startIfNoneIsComing();
    // The next try goes without the snapshot, in case that was at fault.
    this.#snapshot = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(new Error(`Python could not start: ${reason}.`));
  }
}
