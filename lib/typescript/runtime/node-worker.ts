import { parentPort } from "node:worker_threads";
import type { Job } from "../../sandbox/protocol";
import { createRuntime } from "./runtime";

const port = parentPort!;
const runtime = createRuntime(port.postMessage.bind(port));
process.on("uncaughtException", (error) => runtime.onUncaught(error, false));
process.on("unhandledRejection", (reason) => runtime.onUncaught(reason, true));
port.on("message", (job: Job) => runtime.run(job));
