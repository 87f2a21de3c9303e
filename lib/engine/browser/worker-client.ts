export interface Request {
  name: string;
  args: unknown[];
}

export type Reply = { value: unknown } | { error: string };

/** Starting up is the same work for every program, so a slow device gets far longer for it. */
const startLimitMs = 60_000;

export class WorkerRestarted extends Error {}

export interface WorkerSpec {
  /** For messages: "The type checker". */
  title: string;
  timeLimitMs: number;
  scriptUrl(): Promise<string>;
  /** The requests that a new worker needs before any other. */
  setUp(): Promise<Request[]>;
}

/** Sends a worker one request at a time. A worker that dies or takes too long is replaced at the next request. */
export class WorkerClient {
  readonly #spec: WorkerSpec;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(spec: WorkerSpec) {
    this.#spec = spec;
  }

  /** `beforeSending` runs when the request's turn comes, and can refuse it by throwing. */
  call<Result>(request: Request, beforeSending?: () => void): Promise<Result> {
    const result = this.#queue.then(async () => {
      beforeSending?.();
      return this.#send(this.#worker ?? (await this.#start()), request, this.#spec.timeLimitMs);
    });
    this.#queue = result.catch(() => {});
    return result as Promise<Result>;
  }

  async #start(): Promise<Worker> {
    const starting = this.#spec.scriptUrl().then((url) => new Worker(url, { name: this.#spec.title }));
    try {
      const [worker, requests] = await Promise.all([starting, this.#spec.setUp()]);
      for (const request of requests) await this.#send(worker, request, startLimitMs);
      return (this.#worker = worker);
    } catch (error) {
      starting.then((worker) => worker.terminate()).catch(() => {});
      throw error;
    }
  }

  #send(worker: Worker, request: Request, timeLimitMs: number): Promise<unknown> {
    const { title } = this.#spec;
    return new Promise((resolve, reject) => {
      const giveUp = (reason: string): void => {
        clearTimeout(timer);
        worker.terminate();
        this.#worker = undefined;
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
