import { Worker } from "node:worker_threads";
import type { Execute, SandboxEvent } from "../../sandbox/protocol";

/** Runs the script. Given no bytecode, it sends its own after the first job, by when most of it has been compiled. */
const loader = `{
  const { parentPort, workerData: { source, cachedData } } = require("node:worker_threads");
  const script = new (require("node:vm").Script)(source, { cachedData });
  const send = parentPort.postMessage.bind(parentPort);
  script.runInThisContext();
  if (!cachedData) parentPort.once("message", () => send(script.createCachedData()));
}`;

/** Runs each program in a fresh worker. It is for a site's own content, and is not a security boundary. */
export function createNodeSandbox(source: string): Execute {
  /** Compiling the script would be a fifth of what each worker costs. */
  let cachedData: Uint8Array | undefined;
  let spare: Worker | undefined;

  function startWorker(): Worker {
    const worker = new Worker(loader, {
      eval: true,
      execArgv: [],
      env: {},
      resourceLimits: { maxOldGenerationSizeMb: 512 },
      workerData: { source, cachedData },
    });
    worker.unref();
    return worker;
  }

  return (job, onEvent, onCrash) => {
    const worker = spare ?? startWorker();
    // Starting one takes longer than most programs, and can go on while the next is compiled.
    spare = startWorker();
    const receive = (message: SandboxEvent | Uint8Array): unknown =>
      message instanceof Uint8Array ? (cachedData = message) : onEvent(message);
    worker.on("message", receive).on("error", onCrash).postMessage(job);
    worker.ref();
    return () => void worker.terminate();
  };
}
