import * as esbuild from "esbuild-wasm";
import type { Compilation } from "../../language";
import type { Catalog } from "../../libraries/packages";
import type { Libs } from "../../typescript/analysis/workspace";
import type { Files } from "../../program/files";
import { bundle } from "../../typescript/bundle/bundle";
import { fallbackBundle } from "../../typescript/bundle/fallback";
import { type Checker, createChecker } from "../../typescript/checker";
import { compile, type TypeScriptCode } from "../../typescript/compile";
import type { Question } from "../../typescript/toolchain";
import { serveRequests } from "./serve-requests";

// The bundler lives here too. Between two workers, each program would wait for the page to paint the key just typed.

/** Filled in when this worker is bundled. */
declare const LIBS: Libs;
declare const CATALOG: Catalog;

const checker = createChecker(LIBS, CATALOG);
const declined = new Error("Only the bundler can compile this.");
let bundler: "ready" | Error | undefined;

export type CheckerWorker = Checker & {
  /** Answers, unless the program needs types that are not among those sent. One request serves for both. */
  answer(name: Question, args: [Files, ...unknown[]], sent: string[]): { answer: unknown } | { lacking: string[] };
  addBundler(wasmModule: WebAssembly.Module): Promise<void>;
  /** Gives nothing if the program needs the bundler, and that has not been added. */
  compile(files: Files, trace: boolean): Promise<Compilation<TypeScriptCode> | undefined>;
};

const handlers: CheckerWorker = {
  ...checker,
  answer(name, args, sent) {
    const lacking = checker.typesNeeded(args[0]).filter((id) => !sent.includes(id));
    return lacking.length > 0 ? { lacking } : { answer: Reflect.apply(checker[name], undefined, args) };
  },
  async addBundler(wasmModule) {
    // If it cannot start, as for want of memory, the programs that do not need it still run.
    bundler = await esbuild.initialize({ wasmModule, worker: false }).then(
      () => "ready" as const,
      (error: Error) => new Error(`the bundler could not start: ${error.message}`),
    );
  },
  compile: (files, trace) =>
    compile(files, trace, CATALOG.packages, async (...job) => {
      if (bundler === "ready") return bundle(esbuild, ...job);
      const fallback = fallbackBundle(...job, CATALOG.packages);
      if (!fallback) throw bundler ?? declined;
      return { bundle: fallback };
    }).catch((error: unknown) => (error === declined ? undefined : Promise.reject(error))),
};

serveRequests(handlers);
