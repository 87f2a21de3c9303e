import "./polyfills";
import { parentPort } from "node:worker_threads";
import type { Job } from "../../sandbox/protocol";
import { createRuntime } from "./runtime";

const port = parentPort!;
const { process, Buffer, Error } = globalThis;

for (const name of ["require", "module", "exports", "__dirname", "__filename"])
  Reflect.deleteProperty(globalThis, name);
// Node's own Request and Response look for Buffer here, so it is hidden only from other code.
Object.defineProperty(globalThis, "Buffer", {
  get: () => (/[( ]node:/.test(new Error().stack?.split("\n")[2] ?? "") ? Buffer : undefined),
  set: (value: unknown) => Object.defineProperty(globalThis, "Buffer", { value, writable: true }),
});

const runtime = createRuntime(port.postMessage.bind(port));
process.on("uncaughtException", (error) => runtime.onUncaught(error, false));
process.on("unhandledRejection", (reason) => runtime.onUncaught(reason, true));
port.on("message", (job: Job) => runtime.run(job));
