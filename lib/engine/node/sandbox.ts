import { Worker } from "node:worker_threads";
import type { Execute } from "../../sandbox/protocol";

/** Runs each program in a fresh worker. It is for a site's own content, and is not a security boundary. */
export function createNodeSandbox(source: string): Execute {
  let spare: Worker | undefined;

  function startWorker(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: 512 };
    const worker = new Worker(source, { eval: true, execArgv: [], env: {}, resourceLimits });
    worker.unref();
    return worker;
  }

  return (job, onEvent, onCrash) => {
    const worker = spare ?? startWorker();
    // Starting one takes longer than most programs, and can go on while the next is compiled.
    spare = startWorker();
    worker.on("message", onEvent).on("error", onCrash).postMessage(job);
    worker.ref();
    return () => void worker.terminate();
  };
}
