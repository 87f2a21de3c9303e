/** Queued work, sync or async. Pass `signal` on to whatever can be stopped. */
export type QueuedStep = (signal: AbortSignal) => unknown;

/**
 * A base for builders that mix sync and async steps. Methods queue their work
 * with `enqueue`. The first `await` or `execute()` runs it, in order and once.
 */
export abstract class QueuedBuilder<Output> implements PromiseLike<Output> {
  readonly #steps: QueuedStep[] = [];
  readonly #signals: AbortSignal[] = [];
  #run: Promise<Output> | undefined;

  /** Makes what the chain resolves to, after the last step. */
  protected abstract finish(signal: AbortSignal): Output | PromiseLike<Output>;

  /** Adds a step. Queue sync work too, or it will run ahead of the rest. */
  protected enqueue(step: QueuedStep): this {
    this.#assertNotStarted();
    this.#steps.push(step);
    return this;
  }

  /** Cancels the whole run when this signal, or one given earlier, aborts. */
  withSignal(signal: AbortSignal | undefined): this {
    this.#assertNotStarted();
    if (signal) this.#signals.push(signal);
    return this;
  }

  /** Starts the run. Later calls get the same promise. */
  execute(): Promise<Output> {
    // Starting a tick later means that #run is set before any step can look.
    this.#run ??= Promise.resolve().then(() =>
      abortable(this.#signals, (signal) => this.#runSteps(signal)),
    );
    return this.#run;
  }

  then<A = Output, B = never>(
    onOutput?: ((output: Output) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.execute().then(onOutput, onError);
  }

  catch<B>(
    onError: (error: unknown) => B | PromiseLike<B>,
  ): Promise<Output | B> {
    return this.execute().catch(onError);
  }

  finally(onSettled: () => void): Promise<Output> {
    return this.execute().finally(onSettled);
  }

  async #runSteps(signal: AbortSignal): Promise<Output> {
    for (const step of this.#steps.splice(0)) {
      const returned = step(signal);
      // Awaiting the builder from inside its own run would never end.
      if (returned !== this) await returned;
      signal.throwIfAborted();
    }
    const output = this.finish(signal);
    if (output === this) {
      throw new TypeError("finish() cannot return the builder itself.");
    }
    return output;
  }

  #assertNotStarted(): void {
    if (this.#run) {
      throw new Error("This builder has already started. Make a new one.");
    }
  }
}

/** Rejects as soon as a signal aborts, even when `work` takes no notice. */
async function abortable<T>(
  signals: readonly AbortSignal[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  for (const signal of signals) signal.throwIfAborted();

  const controller = new AbortController();
  const abort = () => {
    controller.abort(signals.find((signal) => signal.aborted)?.reason);
  };
  for (const signal of signals) signal.addEventListener("abort", abort);
  try {
    return await new Promise<T>((resolve, reject) => {
      const { signal } = controller;
      signal.addEventListener("abort", () => reject(signal.reason));
      work(signal).then(resolve, reject);
    });
  } finally {
    for (const signal of signals) signal.removeEventListener("abort", abort);
  }
}
