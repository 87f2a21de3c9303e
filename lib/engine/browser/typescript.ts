import { type Files, sameFiles } from "../../program/files";
import type { Language } from "../../language";
import { limits } from "../../program/limits";
import { packageImports } from "../../libraries/packages";
import { createTypeScript } from "../../typescript/language";
import { needsTypes, type Toolchain } from "../../typescript/toolchain";
import { download, downloadScript, once } from "./assets";
import type { BundlerWorker } from "./bundler-worker";
import type { CheckerWorker } from "./checker-worker";
import { packageScripts, packageTypes } from "./packages";
import { loadCheckerScript, loadSandbox } from "./first-run";
import { type Request, WorkerClient, WorkerRestarted } from "./worker-client";

// One checker, one bundler and one sandbox serve every example, and outlive changes of lesson.

const loadWasm = once("the bundler", async (): Promise<Request<BundlerWorker>> => ({
  name: "initialize",
  args: [await download("wasm", "application/wasm", WebAssembly.compileStreaming)],
}));

/** A worker's first program takes it many times longer than any later one, so it is given this as it starts. */
const firstProgram: Files = [
  { name: "main.ts", text: "class A { #n = 0; b(): this { return this; } }\nconsole.log(new A().b());" },
];
const firstBundle: Request<BundlerWorker> = { name: "bundle", args: [firstProgram] };
const firstInstrument: Request<CheckerWorker> = { name: "instrument", args: [firstProgram] };
const firstAnalysis: Request<CheckerWorker> = { name: "analyze", args: [firstProgram] };

const bundler = new WorkerClient<BundlerWorker>({
  title: "The bundler",
  timeLimitMs: limits.bundlerMs,
  scriptUrl: once("the bundler", () => downloadScript("bundler")),
  setUp: async () => [await loadWasm(), firstBundle],
});

const addedTypes = new Map<string, Request<CheckerWorker>>();
const checker = new WorkerClient<CheckerWorker>({
  title: "The type checker",
  timeLimitMs: limits.checkerMs,
  scriptUrl: loadCheckerScript,
  // Instrumenting needs no types, so a run does not wait for the libraries to be read.
  setUp: async ({ name }) => (name === "answer" ? [firstAnalysis, ...addedTypes.values()] : [firstInstrument]),
});

async function addTypes(id: string): Promise<void> {
  if (addedTypes.has(id)) return;
  const types = await packageTypes(id);
  if (!addedTypes.has(id)) addedTypes.set(id, { name: "addTypes", args: [id, types] });
}

/** The last program that made the checker give up. Asking about it again, for a hover say, would only do so again. */
let stuck: { files: Files; error: Error } | undefined;

let isBundlerUp = false;

const callBundler: Toolchain["bundle"] = async (...args) => {
  const result = await bundler.call("bundle", args);
  isBundlerUp = true;
  return result;
};

const tools: Toolchain = {
  async ask(name, ...args) {
    const files = args[0] as Files;
    if (!needsTypes(name)) return checker.call(name, args, { isUrgent: true });
    const refuseIfStuck = (): void => {
      if (stuck && sameFiles(stuck.files, files)) throw stuck.error;
    };
    const reply = await checker
      .call("answer", [name, args, [...addedTypes.keys()]], { beforeSending: refuseIfStuck })
      .catch((error: Error) => {
        if (error instanceof WorkerRestarted) stuck = { files, error };
        throw error;
      });
    if ("answer" in reply) return reply.answer as never;
    await Promise.all(reply.lacking.map(addTypes));
    return tools.ask(name, ...args);
  },
  async bundle(...args) {
    const fallback = !isBundlerUp && (await tools.ask("fallbackBundle", ...args));
    void warmUp(firstProgram);
    return fallback ? { bundle: fallback } : callBundler(...args);
  },
  packageScripts,
  async sandbox() {
    const sandbox = await loadSandbox();
    return (job, onEvent, onCrash) => sandbox.execute(job, onEvent, onCrash);
  },
};

export const typescript: Language = { ...createTypeScript(tools), warmUp, retry: () => (stuck = undefined) };

const practiceRounds = 40;

/** A browser optimises esbuild only as it is used, and its first builds take three times as long as its fortieth. */
async function practise(sample: Files): Promise<void> {
  const { files } = await tools.ask("instrument", sample);
  for (let round = 0; round < practiceRounds; round++) {
    await callBundler(files);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

let warming: Promise<unknown> | undefined;

/**
 * Pays for the downloads and the slow first compile before the reader asks. Failures show when they do ask. It resolves
 * once the checker is warm: the bundler is far larger, and the checker stands in for it meanwhile.
 */
function warmUp(sample: Files): Promise<unknown> {
  const files = packageImports(sample).length === 0 ? sample : firstProgram;
  const forget = (): void => (warming = undefined);
  // In a task of its own, so that whatever was waiting for the checker takes its turn on the line first.
  const startBundler = (): unknown => setTimeout(() => practise(files).catch(forget));
  return (warming ??= Promise.all([loadSandbox(), tools.ask("analyze", files)]).then(startBundler, forget));
}
