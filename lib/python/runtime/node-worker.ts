import { parentPort, workerData } from "node:worker_threads";
import { serveInterpreter } from "./interpreter";

const { moduleUrl, indexURL } = workerData as { moduleUrl: string; indexURL: string };
const serve = serveInterpreter(
  (message) => parentPort!.postMessage(message),
  async (options) => (await import(moduleUrl)).loadPyodide({ ...options, indexURL }),
);
parentPort!.on("message", serve);
