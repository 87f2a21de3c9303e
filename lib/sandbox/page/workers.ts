import { createFrame, type Frame } from "./frame";

const pingMs = 250;
const mostMissedPings = 12;

export interface FrameWorker {
  port: MessagePort;
  /** While it is busy, the frame is watched for a crash. */
  setBusy(isBusy: boolean): void;
  end(): void;
}

/** Starts workers from one script in a frame, and replaces the frame if it dies. */
export class FrameWorkers {
  /** What to call if the frame dies, for each worker. */
  readonly #taken = new Map<FrameWorker, () => void>();
  readonly #busy = new Set<FrameWorker>();
  #spare: FrameWorker | undefined;
  #script = "";
  #frame = this.#createFrame();
  #lastId = 0;
  #missedPings = 0;
  #heartbeat: ReturnType<typeof setInterval> | undefined;

  private constructor() {}

  /**
   * The frame gets a process of its own, which can start while the workers' script is on its way. The first worker then
   * starts while the page fetches whatever else a run needs.
   */
  static async open(script: Promise<string>): Promise<FrameWorkers> {
    const workers = new FrameWorkers();
    workers.#script = await script.catch((error: unknown) => {
      workers.#frame.remove();
      throw error;
    });
    workers.#frame.send({ script: workers.#script });
    workers.startSpare();
    return workers;
  }

  /** Starts a worker ahead of need, for the next `take`. */
  startSpare(): void {
    this.#spare ??= this.#start();
  }

  take(onCrash: () => void): FrameWorker {
    const worker = this.#spare ?? this.#start();
    this.#spare = undefined;
    this.#taken.set(worker, onCrash);
    return worker;
  }

  #start(): FrameWorker {
    const { port1, port2 } = new MessageChannel();
    const id = ++this.#lastId;
    this.#frame.send({ start: id }, port2);
    const worker: FrameWorker = {
      port: port1,
      setBusy: (isBusy) => {
        if (!isBusy) return void this.#busy.delete(worker);
        this.#busy.add(worker);
        this.#heartbeat ??= setInterval(() => this.#ping(), pingMs);
      },
      end: () => {
        port1.close();
        this.#taken.delete(worker);
        this.#busy.delete(worker);
        this.#frame.send({ stop: id });
      },
    };
    return worker;
  }

  #createFrame(): Frame {
    return createFrame(() => (this.#missedPings = 0));
  }

  /** A worker that runs out of memory takes the frame's process with it, and silence is the only sign. */
  #ping(): void {
    if (this.#busy.size === 0 && this.#missedPings === 0) {
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
    } else if (++this.#missedPings <= mostMissedPings) {
      this.#frame.send({ ping: true });
    } else {
      this.#frame.remove();
      this.#frame = this.#createFrame();
      this.#frame.send({ script: this.#script });
      this.#missedPings = 0;
      this.#spare = undefined;
      for (const [worker, onCrash] of [...this.#taken]) {
        worker.end();
        onCrash();
      }
    }
  }
}
