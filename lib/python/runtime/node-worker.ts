import { parentPort, workerData } from "node:worker_threads";
import { serveInterpreter } from "./interpreter";

const { moduleUrl, ...places } = workerData as Record<"moduleUrl" | "indexURL" | "stdLibURL", string>;
const serve = serveInterpreter(
  (message) => parentPort!.postMessage(message),
  async (options) => (await import(moduleUrl)).loadPyodide({ ...options, ...places }),
);
parentPort!.on("message", serve);
