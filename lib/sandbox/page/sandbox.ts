import type { Job, SandboxEvent } from "../protocol";
import { type FrameWorker, FrameWorkers } from "./workers";

interface Started {
  worker: FrameWorker;
  onCrash?(): void;
}

/** Runs each program in a fresh worker, and keeps one started so that the next run need not wait for it. */
export class Sandbox {
  readonly #workers: FrameWorkers;
  #spare: Started | undefined;

  private constructor(workers: FrameWorkers) {
    this.#workers = workers;
    this.#spare = this.#start();
  }

  static async open(script: Promise<string>): Promise<Sandbox> {
    return new Sandbox(await FrameWorkers.open(script));
  }

  execute(job: Job, onEvent: (event: SandboxEvent) => void, onCrash: () => void): () => void {
    const started = this.#spare ?? this.#start();
    const { worker } = started;
    this.#spare = undefined;
    started.onCrash = onCrash;
    worker.setBusy(true);
    worker.port.onmessage = ({ data }: MessageEvent<SandboxEvent>) => onEvent(data);
    worker.port.postMessage(job);

    return () => {
      started.onCrash = undefined;
      worker.port.close();
      // After the result is painted: ending and starting workers takes the processor from the page.
      setTimeout(() => {
        worker.end();
        this.#spare ??= this.#start();
      }, 20);
    };
  }

  #start(): Started {
    const started: Started = {
      worker: this.#workers.start(() => {
        if (this.#spare === started) this.#spare = undefined;
        started.onCrash?.();
      }),
    };
    return started;
  }
}
