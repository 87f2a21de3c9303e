import type { Job, SandboxEvent } from "../protocol";
import { createFrame, type Frame } from "./frame";

const pingMs = 250;
const mostMissedPings = 12;

interface StartedWorker {
  id: number;
  port: MessagePort;
}

/** Runs each program in a fresh worker, and keeps one started so that the next run need not wait for it. */
export class Sandbox {
  readonly #running = new Map<StartedWorker, () => void>();
  #script = "";
  #frame = this.#createFrame();
  #spare: StartedWorker | undefined;
  #lastId = 0;
  #missedPings = 0;
  #heartbeat: ReturnType<typeof setInterval> | undefined;

  private constructor() {}

  /** The frame gets a process of its own, which can start while the workers' script is on its way. */
  static async open(script: Promise<string>): Promise<Sandbox> {
    const sandbox = new Sandbox();
    sandbox.#script = await script.catch((error: unknown) => {
      sandbox.#frame.remove();
      throw error;
    });
    sandbox.#frame.send({ script: sandbox.#script });
    sandbox.#spare = sandbox.#startWorker();
    return sandbox;
  }

  execute(job: Job, onEvent: (event: SandboxEvent) => void, onCrash: () => void): () => void {
    const worker = this.#spare ?? this.#startWorker();
    this.#spare = undefined;
    this.#running.set(worker, onCrash);
    this.#heartbeat ??= setInterval(() => this.#ping(), pingMs);
    worker.port.onmessage = ({ data }: MessageEvent<SandboxEvent>) => onEvent(data);
    worker.port.postMessage(job);

    return () => {
      worker.port.close();
      this.#running.delete(worker);
      // After the result is painted: ending and starting workers takes the processor from the page.
      setTimeout(() => {
        this.#frame.send({ stop: worker.id });
        this.#spare ??= this.#startWorker();
      }, 20);
    };
  }

  #createFrame(): Frame {
    return createFrame(() => (this.#missedPings = 0));
  }

  #startWorker(): StartedWorker {
    const { port1, port2 } = new MessageChannel();
    const id = ++this.#lastId;
    this.#frame.send({ start: id }, port2);
    return { id, port: port1 };
  }

  /** A worker that runs out of memory takes the frame's process with it, and silence is the only sign. */
  #ping(): void {
    if (this.#running.size === 0 && this.#missedPings === 0) {
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
    } else if (++this.#missedPings <= mostMissedPings) {
      this.#frame.send({ ping: true });
    } else {
      this.#frame.remove();
      this.#frame = this.#createFrame();
      this.#frame.send({ script: this.#script });
      this.#spare?.port.close();
      this.#spare = undefined;
      this.#missedPings = 0;
      for (const onCrash of [...this.#running.values()]) onCrash();
    }
  }
}
