type Post = (text: string) => Promise<void>;

/** A list of steps. Awaiting it runs them in order. */
export class Job {
  worker: string | undefined;
  readonly #steps: (() => unknown)[] = [];
  readonly #post: Post;

  constructor(readonly name: string, post: Post) {
    this.#post = post;
  }

  step(work: () => unknown): this {
    this.#steps.push(work);
    return this;
  }

  /** Tells the chat channel that the job has got this far. */
  announce(text: string): this {
    return this.step(() => this.#post(text));
  }

  assignTo(worker: string): this {
    this.worker = worker;
    return this;
  }

  async #run(): Promise<void> {
    for (const step of this.#steps) await step();
  }

  then: PromiseLike<void>["then"] = (resolve, reject) =>
    this.#run().then(resolve, reject);
}
