import type { Job } from "./job.js";

const reasonFor = (error: unknown) =>
  error instanceof Error ? error.message : String(error);

/** Runs jobs one at a time. A job that fails does not stop the next. */
export class Runner {
  readonly #statuses = new Map<string, string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(readonly name: string) {}

  add(job: Job): this {
    const show = (status: string) => {
      this.#statuses.set(job.name, status);
    };
    show("waiting");

    this.#queue = this.#queue
      .then(() => show("running"))
      .then(() => job.assignTo(this.name)) // Returning the job runs it.
      .then(() => show("done"))
      .catch((error) => show(`failed: ${reasonFor(error)}`));
    return this;
  }

  /** Waits for every job that has been added so far. */
  async idle(): Promise<void> {
    await this.#queue;
  }

  board(): Record<string, string> {
    return Object.fromEntries(this.#statuses);
  }
}
