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
import { loadCheckerScript, loadSandbox } from "./tool-files";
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

/** Programs that made the checker give up. Asking about one again, for a hover say, would only do so again. */
const stuck: { files: Files; error: Error }[] = [];

const tools: Toolchain = {
  async ask(name, ...args) {
    const files = args[0] as Files;
    if (!needsTypes(name)) return checker.call(name, args, { isUrgent: true });
    const refuseIfStuck = (): void => {
      const known = stuck.find((each) => sameFiles(each.files, files));
      if (known) throw known.error;
    };
    const reply = await checker
      .call("answer", [name, args, [...addedTypes.keys()]], { beforeSending: refuseIfStuck })
      .catch((error: Error) => {
        if (error instanceof WorkerRestarted) stuck.push({ files, error });
        throw error;
      });
    if ("answer" in reply) return reply.answer as never;
    await Promise.all(reply.lacking.map(addTypes));
    return tools.ask(name, ...args);
  },
  async bundle(...args) {
    const fallback = !bundler.hasAnswered && (await tools.ask("fallbackBundle", ...args));
    return fallback ? { bundle: fallback } : bundler.call("bundle", args);
  },
  packageScripts,
  async sandbox() {
    const sandbox = await loadSandbox();
    return (job, onEvent, onCrash) => sandbox.execute(job, onEvent, onCrash);
  },
};

export const typescript: Language = { ...createTypeScript(tools), retry: () => void stuck.splice(0) };

/** Starting a tool must fetch no package that the reader has not asked for. */
function harmless(sample: Files): Files {
  return packageImports(sample).length === 0 ? sample : firstProgram;
}

export async function startChecker(sample: Files): Promise<unknown> {
  return bundler.hasAnswered || tools.ask("analyze", harmless(sample));
}

export async function startBundler(): Promise<unknown> {
  return bundler.hasAnswered || bundler.call("bundle", [firstProgram]);
}
