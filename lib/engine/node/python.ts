import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { Worker } from "node:worker_threads";
import { readyMade } from "../../program/node/ready-made";
import { writeWhole } from "../../program/node/write-whole.js";
import { type Checker, createChecker } from "../../python/checker";
import { buildLibrary } from "../../python/node/library";
import { buildInterpreterScript, readPyrightScript } from "../../python/node/scripts";
import { createPlanner } from "../../python/planner";
import type { PyrightBundle } from "../../python/pyright/pyright";
import type { Toolchain, WorkerHost } from "../../python/toolchain";

const require = createRequire(import.meta.url);
const snapshotFolder = fileURLToPath(new URL("../../../.cache/python", import.meta.url));

let bundle: PyrightBundle | undefined;
const checkers = new Map<string | undefined, Checker>();

function pyright(): PyrightBundle {
  return (bundle ??= runInThisContext(readPyrightScript(), "pyright.js") as PyrightBundle);
}

/** Checks programs as the version of Python that runs them, unless it is given another. */
export function nodePythonChecker(version?: string): Checker {
  if (!checkers.has(version)) checkers.set(version, createChecker(pyright(), version));
  return checkers.get(version)!;
}

/** The tools of the build and the tests. It runs a site's own content, so its worker is not a security boundary. */
export function createNodePythonToolchain(): Toolchain {
  let host: Promise<WorkerHost> | undefined;
  return {
    ask: async (name, ...args) => Reflect.apply(nodePythonChecker()[name], undefined, args),
    plan: async (files) => createPlanner(pyright()).plan(files),
    workerHost: () => (host ??= createWorkerHost()),
  };
}

async function createWorkerHost(): Promise<WorkerHost> {
  const library = readyMade?.pathOf("pythonLibrary") ?? (await buildLibrary());
  const script = buildInterpreterScript("node");
  const pyodide = require.resolve("pyodide/pyodide.mjs");
  const { version } = require("pyodide/package.json");
  const name = `${createHash("sha256").update(version).update(library).update(script).digest("hex").slice(0, 16)}.snapshot`;
  const snapshotFile = path.join(snapshotFolder, name);
  return {
    boot: { snapshot: existsSync(snapshotFile) ? readFileSync(snapshotFile) : undefined },
    startWorker(onMessage, onDeath) {
      const worker = new Worker(script, {
        eval: true,
        execArgv: [],
        env: {},
        workerData: { moduleUrl: pathToFileURL(pyodide).href, indexURL: path.dirname(pyodide), stdLibURL: library },
      });
      worker.on("message", onMessage).on("error", onDeath).on("exit", onDeath);
      return {
        post: (request) => worker.postMessage(request),
        setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
        end: () => void worker.terminate(),
      };
    },
    saveSnapshot(snapshot) {
      try {
        writeWhole(snapshotFile, snapshot);
        for (const old of readdirSync(snapshotFolder))
          if (!old.startsWith(name)) rmSync(path.join(snapshotFolder, old));
      } catch {
        // A read-only checkout only loses the speed-up.
      }
    },
  };
}
