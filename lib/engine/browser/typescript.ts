import { type Files, sameFiles } from "../../program/files";
import type { Language } from "../../language";
import { limits } from "../../program/limits";
import { packageImports } from "../../libraries/packages";
import { openSandbox } from "../../sandbox/page/sandbox";
import { createTypeScript } from "../../typescript/language";
import { practiceProgram } from "../../typescript/practice-program";
import type { Toolchain } from "../../typescript/toolchain";
import { once } from "./assets";
import type { CheckerWorker } from "./checker-worker";
import { download, downloadScript, downloadText } from "./download";
import { packageScripts, packageTypes } from "./packages";
import { type Request, WorkerClient, WorkerRestarted } from "./worker-client";

// One worker and one sandbox serve every example, and outlive changes of lesson.

// A worker's first program takes it many times longer than any later one, so it is given these as it starts.
const firstCompile: Request<CheckerWorker> = { name: "compile", args: [practiceProgram, true] };
const firstAnalysis: Request<CheckerWorker> = { name: "analyze", args: [practiceProgram] };

const loadSandbox = once("the sandbox", () => openSandbox(downloadText("sandbox")));

const addedTypes = new Map<string, Request<CheckerWorker>>();
const addedBundler: Request<CheckerWorker>[] = [];
const checker = new WorkerClient<CheckerWorker>({
  title: "The type checker",
  timeLimitMs: limits.checkerMs,
  scriptUrl: once("the type checker", () => downloadScript("checker")),
  // Compiling needs no types, so a run does not wait for the libraries to be read.
  setUp: async ({ name }) =>
    name === "answer" ? [firstAnalysis, ...addedTypes.values()] : [firstCompile, ...addedBundler],
});

const addBundler = once("the bundler", async () => {
  const wasm = await download("wasm", "application/wasm", WebAssembly.compileStreaming);
  // Each request is sent once, so esbuild's first program has to be a copy.
  addedBundler.push({ name: "addBundler", args: [wasm] }, { ...firstCompile });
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
  async compile(...args) {
    const compiled = await checker.call("compile", args, { title: "The compiler", isUrgent: true });
    return compiled ?? addBundler().then(() => tools.compile(...args));
  },
  packageScripts,
  sandbox: loadSandbox,
};

export const typescript: Language = { ...createTypeScript(tools), retry: () => void stuck.splice(0) };

/** Starting a tool must fetch no package that the reader has not asked for. */
function harmless(sample: Files): Files {
  return packageImports(sample).length === 0 ? sample : practiceProgram;
}

export async function startChecker(sample: Files): Promise<unknown> {
  return Promise.all([loadSandbox(), addedBundler.length > 0 || tools.ask("analyze", harmless(sample))]);
}

/** The browser optimises esbuild during its first builds. That would slow the reader's first edits by over a tenth. */
export const startBundler = once("the bundler", async () => {
  await addBundler();
  for (let build = 0; build < 40; build++) await checker.call("compile", [practiceProgram, true]);
});
