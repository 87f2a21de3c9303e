import type { Language } from "../../language";
import { limits } from "../../program/limits";
import type { Checker } from "../../python/checker";
import { createPython } from "../../python/language";
import type { Planner } from "../../python/planner";
import type { WorkerHost } from "../../python/toolchain";
import { FrameWorkers } from "../../sandbox/page/workers";
import { downloads, once } from "./assets";
import { download, downloadScript, downloadText } from "./download";
import { type Request, WorkerClient } from "./worker-client";

// One checker and one interpreter serve every example, and outlive changes of lesson.

const readBytes = (response: Response): Promise<ArrayBuffer> => response.arrayBuffer();
const loadWorkers = once("Python", () => FrameWorkers.open(downloadText("pythonSandbox")));
const loadWasm = once("Python", () => download("pythonWasm", "application/wasm", readBytes));
const loadLibrary = once("Python", () => download("pythonLibrary", "application/zip", readBytes));
const loadPlannerScript = once("Python", () => downloadScript("pythonPlanner"));

/** The checker's start would take the processor from an interpreter's, and the output would wait for both. */
async function loadCheckerScript(): Promise<string> {
  const url = await downloadScript("pythonChecker");
  return new Promise((resolve) => {
    const giveIfStarted = (): unknown => downloads.get().starting || (unsubscribe(), resolve(url));
    const unsubscribe = downloads.subscribe(giveIfStarted);
    giveIfStarted();
  });
}

/** Reading the standard library's stubs takes longer than any later check, so it has the limit for setting up. */
const firstAnalysis: Request<Checker> = {
  name: "analyze",
  args: [[{ name: "main.py", text: "from typing import Self\nprint(len(''))" }]],
};

const checker = new WorkerClient<Checker>({
  title: "Python's type checker",
  timeLimitMs: limits.checkerMs,
  scriptUrl: once("Python's type checker", loadCheckerScript),
  setUp: async () => [firstAnalysis],
});

const planner = new WorkerClient<Planner>({
  title: "Python's parser",
  timeLimitMs: limits.checkerMs,
  scriptUrl: loadPlannerScript,
  setUp: async () => [],
});

async function workerHost(): Promise<WorkerHost> {
  // Asked for together, they go ahead of the checker.
  const [workers, wasm, , library] = await Promise.all([loadWorkers(), loadWasm(), loadPlannerScript(), loadLibrary()]);
  return {
    boot: { files: { wasm, library } },
    startWorker(onMessage, onDeath) {
      const { port, setBusy, end } = workers.take(onDeath);
      port.onmessage = ({ data }) => onMessage(data);
      return { post: (request) => port.postMessage(request), setBusy, end };
    },
    onStarting: (isStarting) => downloads.set({ starting: isStarting ? "Python" : "" }),
  };
}

export const python: Language = createPython({
  ask: (name, ...args) => checker.call(name, args),
  plan: (files) => planner.call("plan", [files]),
  workerHost,
});
