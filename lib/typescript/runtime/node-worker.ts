import { constants, type Context, createContext, Script } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import type { Job } from "../../sandbox/protocol";
import type { createRuntime, Runtime } from "./runtime";

/** runtime.ts as a script, whose value is its exports. Filled in when this worker is bundled. */
declare const RUNTIME: string;

type RuntimeModule = { createRuntime: typeof createRuntime };

const port = parentPort!;
const post = port.postMessage.bind(port);
const script = new Script(RUNTIME);
const channel = new MessageChannel();
let runtime: Runtime;
let latestRealm: Context;

/** For one program, which gets the web's classes from this worker. */
function startHere(): RuntimeModule {
  const { Buffer, Error } = globalThis;
  for (const name of ["require", "module", "exports", "__dirname", "__filename"])
    Reflect.deleteProperty(globalThis, name);
  // Node's own Request and Response look for Buffer here, so it is hidden only from other code.
  Object.defineProperty(globalThis, "Buffer", {
    get: () => (/[( ]node:/.test(new Error().stack?.split("\n")[2] ?? "") ? Buffer : undefined),
    set: (value: unknown) => Object.defineProperty(globalThis, "Buffer", { value, writable: true }),
  });
  return script.runInThisContext();
}

/** A realm has fresh copies of the language's built-ins. It is lent only what the runtime itself needs. */
function startInNewRealm(): RuntimeModule {
  const realm = (latestRealm = createContext(constants.DONT_CONTEXTIFY));
  Object.assign(realm, { clearTimeout, queueMicrotask, performance, TextEncoder, URL });
  realm.setTimeout = (task: () => void, ms: number) => setTimeout(() => realm === latestRealm && task(), ms);
  // A channel of its own would stay open, and keep the realm in memory.
  realm.MessageChannel = function () {
    return channel;
  };
  // The stack may overflow inside what was lent, and the program must know that error for a RangeError.
  Object.setPrototypeOf(RangeError.prototype, realm.RangeError.prototype);
  return script.runInContext(realm);
}

process.on("uncaughtException", (error) => runtime.onUncaught(error, false));
process.on("unhandledRejection", (reason) => runtime.onUncaught(reason, true));
port.on("message", (job: Job) => {
  runtime = (workerData.isShared ? startInNewRealm() : startHere()).createRuntime(post);
  runtime.run(job);
});
