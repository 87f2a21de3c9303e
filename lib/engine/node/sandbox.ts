import vm from "node:vm";
import { Worker } from "node:worker_threads";
import type { Execute, Job, SandboxEvent } from "../../sandbox/protocol";

/** The globals that are the same in a bare realm: the language's, and those that the runtime makes for each program. */
const inRealm = new Set<string>([
  ...vm.runInNewContext("Object.getOwnPropertyNames(this)"),
  ...["setTimeout", "setInterval", "setImmediate", "clearTimeout", "clearInterval", "clearImmediate"],
  ...["queueMicrotask", "fetch", "process"],
]);
/** By these, a program could reach a global without naming it. */
const indirect = ["globalThis", "self", "eval", "Function", "import"];
const beyondRealm = new Set([
  ...Object.getOwnPropertyNames(globalThis).filter((name) => !inRealm.has(name)),
  ...indirect,
]);

function fitsInRealm({ code, packages }: Job): boolean {
  // Node has had realms with an ordinary global object since 20.18.
  if (!vm.constants?.DONT_CONTEXTIFY || Object.keys(packages).length > 0) return false;
  return !code.match(/[\w$]+/g)?.some((word) => beyondRealm.has(word));
}

/**
 * Runs each program with globals of its own. Starting a worker takes many times longer than most programs, so those
 * that use only the language share one, each in a new realm. This is for a site's own content, and is not a security
 * boundary.
 */
export function createNodeSandbox(source: string): Execute {
  const idle: Worker[] = [];

  function startWorker(isShared: boolean): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: 512 };
    return new Worker(source, { eval: true, execArgv: [], env: {}, resourceLimits, workerData: { isShared } });
  }

  return (job, onEvent, onCrash) => {
    const isShared = fitsInRealm(job);
    const worker = (isShared && idle.pop()) || startWorker(isShared);
    // After any other ending, some of the program may still be running.
    let hasFinished = false;
    function receive(event: SandboxEvent): void {
      hasFinished = event.kind === "end" && event.how === "finished";
      onEvent(event);
    }
    worker.on("message", receive).on("error", onCrash).postMessage(job);
    worker.ref();

    return () => {
      if (!isShared || !hasFinished) return void worker.terminate();
      worker.off("message", receive).off("error", onCrash).unref();
      idle.push(worker);
    };
  };
}
