import { Worker } from "node:worker_threads";
import { limits } from "../program/limits";
import type { Job, Markers, PythonOutcome, Uncaught, WorkerMessage } from "./protocol";

type Outcome = { output: string } & ({ json: string } | { stopped: string });

const tooSlow =
  `The program was still running after ${limits.runMs / 1000} s. ` +
  "Look for an endless loop, or an await that never finishes.";

function startWorker(): Worker {
  return new Worker(new URL("./worker-entry.js", import.meta.url), {
    execArgv: [],
    // Deep recursion must reach Python's limit before it reaches the thread's.
    resourceLimits: { stackSizeMb: 64 },
  });
}

function ask(worker: Worker, job: Job): Promise<Outcome> {
  return new Promise((resolve) => {
    let output = "";
    let timer: NodeJS.Timeout | undefined;
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer);
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      resolve(outcome);
    };
    const stop = (stopped: string): void => finish({ output, stopped });
    const onError = (error: Error): void => stop(`The interpreter crashed: ${error.message}`);
    const onExit = (): void => stop("The interpreter exited before the program ended.");
    const onMessage = (message: WorkerMessage): void => {
      if (message.kind === "output") output += message.text;
      else if (message.kind === "done") finish({ output, json: message.json });
      else if (message.kind === "stopped") stop(message.reason);
      else if (job.script === "run") timer = setTimeout(stop, limits.runMs, tooSlow);
    };
    worker.on("message", onMessage).on("error", onError).on("exit", onExit).postMessage(job);
  });
}

/** Pyodide in a thread that can be ended. Takes one call at a time. */
export class Interpreter {
  #worker: Worker | undefined;

  async readMarkers(sources: readonly string[]): Promise<Markers[]> {
    const outcome = await this.#perform({ script: "markers", input: sources });
    if ("stopped" in outcome) throw new Error(`Could not read the Python files' comments. ${outcome.stopped}`);
    return JSON.parse(outcome.json) as Markers[];
  }

  async run(source: string): Promise<PythonOutcome> {
    const outcome = await this.#perform({ script: "run", input: source });
    if ("stopped" in outcome) return outcome;
    return { output: outcome.output, uncaught: (JSON.parse(outcome.json) as Uncaught | null) ?? undefined };
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #perform(job: Job): Promise<Outcome> {
    const outcome = await ask((this.#worker ??= startWorker()), job);
    if ("stopped" in outcome) await this.close();
    return outcome;
  }
}
