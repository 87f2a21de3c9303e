export interface Request {
  name: string;
  args: unknown[];
}

export type Reply = { value: unknown } | { error: string };

/** Setting up is the same work for every program, so a slow device gets far longer for it. */
const setUpLimitMs = 60_000;

export class WorkerRestarted extends Error {}

export interface WorkerSpec {
  /** For messages: "The type checker". */
  title: string;
  timeLimitMs: number;
  scriptUrl(): Promise<string>;
  /** The requests that a worker needs before this one. Each, told apart by identity, is sent once to each worker. */
  setUp(request: Request): Promise<Request[]>;
}

export interface CallOptions {
  /** Goes ahead of the waiting requests that are not. */
  isUrgent?: boolean;
  /** Runs when the request's turn comes, and can refuse it by throwing. */
  beforeSending?(): void;
}

/** Sends a worker one request at a time. A worker that dies or takes too long is replaced at the next request. */
export class WorkerClient {
  readonly #spec: WorkerSpec;
  readonly #waiting: { isUrgent?: boolean; perform(): Promise<void> }[] = [];
  readonly #setUpSent = new Set<Request>();
  #worker: Worker | undefined;
  #isBusy = false;

  constructor(spec: WorkerSpec) {
    this.#spec = spec;
  }

  call<Result>(request: Request, { isUrgent, beforeSending }: CallOptions = {}): Promise<Result> {
    return new Promise<unknown>((resolve, reject) => {
      this.#waiting.push({ isUrgent, perform: () => this.#perform(request, beforeSending).then(resolve, reject) });
      void this.#work();
    }) as Promise<Result>;
  }

  async #work(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (this.#waiting.length > 0) {
      const urgent = this.#waiting.findIndex(({ isUrgent }) => isUrgent);
      await this.#waiting.splice(Math.max(urgent, 0), 1)[0]!.perform();
    }
    this.#isBusy = false;
  }

  async #perform(request: Request, beforeSending?: () => void): Promise<unknown> {
    beforeSending?.();
    const { title, scriptUrl, setUp, timeLimitMs } = this.#spec;
    const [url, needs] = await Promise.all([scriptUrl(), setUp(request)]);
    const worker = (this.#worker ??= new Worker(url, { name: title }));
    for (const need of needs.filter((each) => !this.#setUpSent.has(each))) {
      await this.#send(worker, need, setUpLimitMs);
      this.#setUpSent.add(need);
    }
    return this.#send(worker, request, timeLimitMs);
  }

  #send(worker: Worker, request: Request, timeLimitMs: number): Promise<unknown> {
    const { title } = this.#spec;
    return new Promise((resolve, reject) => {
      const giveUp = (reason: string): void => {
        clearTimeout(timer);
        worker.terminate();
        this.#worker = undefined;
        this.#setUpSent.clear();
        reject(new WorkerRestarted(`${title} ${reason}, and was restarted.`));
      };
      const timer = setTimeout(giveUp, timeLimitMs, `did not answer within the limit of ${timeLimitMs / 1000} s`);
      worker.onerror = (event) => {
        event.preventDefault();
        giveUp("crashed");
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("error" in data) return giveUp(`failed (${data.error})`);
        clearTimeout(timer);
        resolve(data.value);
      };
      worker.postMessage(request);
    });
  }
}
