import type { Language } from "../../language";
import { limits } from "../../program/limits";
import type { Checker } from "../../python/checker";
import { createPython } from "../../python/language";
import type { Planner } from "../../python/planner";
import type { WorkerHost } from "../../python/toolchain";
import { downloads, downloadScript, once } from "./assets";
import { loadInterpreterFiles, loadPlannerScript } from "./tool-files";
import { type Request, WorkerClient } from "./worker-client";

// One checker and one interpreter serve every example, and outlive changes of lesson.

/** Reading the standard library's stubs takes longer than any later check, so it has the limit for setting up. */
const firstAnalysis: Request<Checker> = {
  name: "analyze",
  args: [[{ name: "main.py", text: "from typing import Self\nprint(len(''))" }]],
};

const checker = new WorkerClient<Checker>({
  title: "Python's type checker",
  timeLimitMs: limits.checkerMs,
  scriptUrl: once("Python's type checker", () => downloadScript("pythonChecker")),
  setUp: async () => [firstAnalysis],
});

const planner = new WorkerClient<Planner>({
  title: "Python's parser",
  timeLimitMs: limits.checkerMs,
  scriptUrl: loadPlannerScript,
  setUp: async () => [],
});

async function workerHost(): Promise<WorkerHost> {
  const [workers, wasm, library] = await loadInterpreterFiles();
  return {
    boot: { files: { wasm, library } },
    startWorker(onMessage, onDeath) {
      const { port, setBusy, end } = workers.start(onDeath);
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
