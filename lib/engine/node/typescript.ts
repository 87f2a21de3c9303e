import { Worker } from "node:worker_threads";
import * as esbuild from "esbuild";
import { bundle } from "../../typescript/bundle/bundle";
import type { Files } from "../../program/files";
import { importedPackages, type PackageName } from "../../libraries/packages";
import { createChecker } from "../../typescript/checker";
import type { Toolchain } from "../../typescript/toolchain";
import { buildPackageScript, buildSandboxScript } from "../../typescript/node/scripts";
import { readLibs, readPackageTypes } from "../../typescript/node/type-files";

/** The tools of the build and the tests. It runs a site's own content, so its worker is not a security boundary. */
export function createNodeToolchain(): Toolchain {
  const checker = createChecker(readLibs());
  const sandboxScript = buildSandboxScript("node");
  const typed = new Set<PackageName>();
  const scripts = new Map<PackageName, string>();

  return {
    async ask(name, ...args) {
      for (const needed of importedPackages(args[0] as Files)) {
        if (!typed.has(needed)) checker.addTypes(readPackageTypes(needed));
        typed.add(needed);
      }
      return Reflect.apply(checker[name], undefined, args);
    },
    bundle: (files) => bundle(esbuild, files),
    async packageCode(name) {
      if (!scripts.has(name)) scripts.set(name, buildPackageScript(name));
      return scripts.get(name)!;
    },
    sandbox: async () => (job, onEvent, onCrash) => {
      const worker = new Worker(sandboxScript, {
        eval: true,
        execArgv: [],
        env: {},
        resourceLimits: { maxOldGenerationSizeMb: 512 },
      });
      worker.on("message", onEvent).on("error", onCrash).postMessage(job);
      return () => void worker.terminate();
    },
  };
}
