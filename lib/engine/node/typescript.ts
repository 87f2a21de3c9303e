import { Worker } from "node:worker_threads";
import * as esbuild from "esbuild";
import { packagesFor } from "../../libraries/packages";
import type { Files } from "../../program/files";
import { bundle } from "../../typescript/bundle/bundle";
import { type Checker, createChecker } from "../../typescript/checker";
import { buildSandboxScript } from "../../typescript/node/scripts";
import { readLibs } from "../../typescript/node/type-files";
import { needsTypes, type Toolchain } from "../../typescript/toolchain";
import { siteShelf } from "./packages";

/** The tools of the build and the tests. It runs a site's own content, so its worker is not a security boundary. */
export function createNodeToolchain(shelf = siteShelf()): Toolchain {
  const sandboxScript = buildSandboxScript("node", shelf.catalog.packages);
  const typed = new Set<string>();
  let checker: Checker | undefined;
  let spare: Worker | undefined;

  function startWorker(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: 512 };
    const worker = new Worker(sandboxScript, { eval: true, execArgv: [], env: {}, resourceLimits });
    worker.unref();
    return worker;
  }

  return {
    async ask(name, ...args) {
      checker ??= createChecker(readLibs(), shelf.catalog);
      for (const id of needsTypes(name) ? checker.typesNeeded(args[0] as Files) : []) {
        if (!typed.has(id)) checker.addTypes(id, shelf.types(id).types);
        typed.add(id);
      }
      return Reflect.apply(checker[name], undefined, args);
    },
    bundle: (files, options) => bundle(esbuild, files, options),
    async packageScripts(specifiers) {
      const ids = packagesFor(shelf.sources, specifiers);
      return Object.fromEntries(await Promise.all(ids.map(async (id) => [id, (await shelf.script(id)).script])));
    },
    sandbox: async () => (job, onEvent, onCrash) => {
      const worker = spare ?? startWorker();
      // Starting one takes longer than most programs, and can go on while the next is compiled.
      spare = startWorker();
      worker.on("message", onEvent).on("error", onCrash).postMessage(job);
      worker.ref();
      return () => void worker.terminate();
    },
  };
}
