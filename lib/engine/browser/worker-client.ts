/** What a worker can be asked to do, by name. */
export type Handlers<Api> = Record<keyof Api, (...args: never[]) => unknown>;

export type Request<Api extends Handlers<Api>, Name extends keyof Api = keyof Api> = {
  [Each in Name]: { name: Each; args: Parameters<Api[Each]> };
}[Name];

export type Reply = { value: unknown } | { error: string };

/** Setting up is the same work for every program, so a slow device gets far longer for it. */
const setUpLimitMs = 60_000;

export class WorkerRestarted extends Error {}

export interface WorkerSpec<Api extends Handlers<Api>> {
  /** For messages: "The type checker". */
  title: string;
  timeLimitMs: number;
  scriptUrl(): Promise<string>;
  /** The requests that a worker needs before this one. Each, told apart by identity, is sent once to each worker. */
  setUp(request: Request<Api>): Promise<Request<Api>[]>;
}

export interface CallOptions {
  /** For messages, if the worker does this under another name than its own. */
  title?: string;
  /** Goes ahead of the waiting requests that are not. */
  isUrgent?: boolean;
  /** Runs when the request's turn comes, and can refuse it by throwing. */
  beforeSending?(): void;
}

interface Call<Api extends Handlers<Api>> extends CallOptions {
  request: Request<Api>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Sends a worker one request at a time. A worker that dies or takes too long is replaced at the next request. */
export class WorkerClient<Api extends Handlers<Api>> {
  readonly #spec: WorkerSpec<Api>;
  readonly #waiting: Call<Api>[] = [];
  readonly #setUpSent = new Set<Request<Api>>();
  #worker: Worker | undefined;
  #isBusy = false;

  constructor(spec: WorkerSpec<Api>) {
    this.#spec = spec;
  }

  call<Name extends keyof Api>(
    name: Name,
    args: Parameters<Api[Name]>,
    options: CallOptions = {},
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    const request: Request<Api, Name> = { name, args };
    return new Promise<unknown>((resolve, reject) => {
      this.#waiting.push({ ...options, request, resolve, reject });
      void this.#work();
    }) as Promise<Awaited<ReturnType<Api[Name]>>>;
  }

  async #work(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    for (let call = this.#next(); call; call = this.#next()) {
      const isOver = await this.#step(call).catch((error: unknown) => (call.reject(error), true));
      if (isOver) this.#waiting.splice(this.#waiting.indexOf(call), 1);
    }
    this.#isBusy = false;
  }

  #next(): Call<Api> | undefined {
    return this.#waiting.find(({ isUrgent }) => isUrgent) ?? this.#waiting[0];
  }

  /** Sends one thing that the call needs, or the call itself, so that an urgent one can get in between. */
  async #step(call: Call<Api>): Promise<boolean> {
    const { title, scriptUrl, setUp, timeLimitMs } = this.#spec;
    call.beforeSending?.();
    const [url, needs] = await Promise.all([scriptUrl(), setUp(call.request)]);
    const need = needs.find((each) => !this.#setUpSent.has(each));
    if (call !== this.#next()) return false;
    const worker = (this.#worker ??= new Worker(url, { name: title }));
    const answer = await this.#send(
      worker,
      call.title ?? title,
      need ?? call.request,
      need ? setUpLimitMs : timeLimitMs,
    );
    if (need) this.#setUpSent.add(need);
    else call.resolve(answer);
    return !need;
  }

  #send(worker: Worker, title: string, request: Request<Api>, timeLimitMs: number): Promise<unknown> {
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
