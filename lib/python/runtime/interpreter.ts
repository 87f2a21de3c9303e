import type { loadPyodide, PyodideAPI } from "pyodide";
import { limits } from "../../program/limits";
import type { Ending } from "../../report/run";
import { importAdvice } from "../environment";
import type { Boot, PythonCode, WorkerMessage, WorkerRequest } from "../protocol";
import { createReporter } from "../../sandbox/worker/reporter";
import { type Baseline, takeBaseline } from "./baseline";
import { createOutput, type Output } from "./output";
import { createTracer, type Tracer } from "./tracer";

export type Load = (options: Parameters<typeof loadPyodide>[0], files: Boot["files"]) => Promise<PyodideAPI>;

/** What Pyodide does not declare of its Emscripten module. */
interface Native {
  _PyThreadState_Get(): number;
  _emscripten_stack_get_current(): number;
  _PyUnstable_ThreadState_SetStackProtection(thread: number, start: number, size: number): number;
}

/**
 * Python counts the bytes that its C code puts on WebAssembly's own stack, and raises RecursionError past this many.
 * The engine's stack, which it cannot see, must last that long: overflowing it kills the interpreter.
 */
const cStackBytes = 160_000;

const sleeper = (() => {
  try {
    // A page that is not cross-origin isolated has no SharedArrayBuffer by name, but can get one this way.
    return new Int32Array(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer);
  } catch {
    return undefined;
  }
})();

function sleep(ms: number): void {
  const until = performance.now() + ms;
  for (let left = ms; left > 0; left = until - performance.now()) if (sleeper) Atomics.wait(sleeper, 0, 0, left);
}

/** Returns the worker's message handler. */
export function serveInterpreter(post: (message: WorkerMessage) => void, load: Load): (request: WorkerRequest) => void {
  let run: (code: PythonCode) => void;
  return async (request) => {
    try {
      if ("boot" in request) run = createRunner(await start(request.boot, post, load), post);
      else run(request.run);
      post({ kind: "ready" });
    } catch (error) {
      post({ kind: "spent", reason: error instanceof Error ? error.message : String(error) });
    }
  };
}

async function start(
  { files, snapshot }: Boot,
  post: (message: WorkerMessage) => void,
  load: Load,
): Promise<PyodideAPI> {
  // A fixed seed keeps the order of sets, and so the recordings, the same from run to run.
  const options = { env: { PYTHONHASHSEED: "0" }, _makeSnapshot: !snapshot, _loadSnapshot: snapshot, stderr() {} };
  const pyodide = await load(options, files);
  pyodide.runPython("import sys, _sandbox.run; sys.dont_write_bytecode = True");
  if (!snapshot) post({ kind: "snapshot", snapshot: pyodide.makeMemorySnapshot() });

  const native = (pyodide as unknown as { _module: Native })._module;
  const bottom = native._emscripten_stack_get_current() - cStackBytes;
  native._PyUnstable_ThreadState_SetStackProtection(native._PyThreadState_Get(), bottom, cStackBytes);
  return pyodide;
}

function createRunner(pyodide: PyodideAPI, post: (message: WorkerMessage) => void): (code: PythonCode) => void {
  let current: { output: Output; tracer: Tracer } | undefined;
  // Pyodide complains here as it dies, and then prints its own stack as though the program had.
  console.error = () => (current = undefined);
  // A timer from signal.alarm() would go off in the next program.
  globalThis.setTimeout = (() => 0) as never;
  pyodide.setStdin({ stdin: () => null });
  pyodide.setStdout({ write: (bytes: Uint8Array) => (current?.output.write("log", bytes), bytes.length) });
  pyodide.setStderr({ write: (bytes: Uint8Array) => (current?.output.write("error", bytes), bytes.length) });

  // Only text and numbers cross from here on, so nothing on this side refers to memory that a reset overwrites.
  const { connect, main, read, preload } = pyodide.pyimport("_sandbox.run");
  connect((message: string) => current?.tracer.receive(message) ?? 0, sleep);
  let baseline: Baseline = takeBaseline(pyodide);

  return (code) => {
    const reporter = createReporter((event) => post(event as WorkerMessage));
    const output = createOutput(reporter);
    current = { output, tracer: createTracer(reporter, read) };
    let outcome: { ending: Ending; imported: string[] };
    try {
      outcome = JSON.parse(main(JSON.stringify({ ...code, mostPasses: limits.passesPerLink, importAdvice })));
    } catch (error) {
      output.flush();
      post({ kind: "end", ending: endingOfDeath(error) });
      throw error;
    }
    output.flush();
    current = undefined;
    post({ kind: "end", ending: outcome.ending });

    baseline.restore();
    if (outcome.imported.length === 0) return;
    // Most of the standard library comes as source, so a module takes long to import. The next run finds it there.
    preload(outcome.imported.join(" "));
    baseline = takeBaseline(pyodide);
  };
}

function endingOfDeath(error: unknown): Ending {
  const threw = (name: string, message: string): Ending => ({
    how: "threw",
    name,
    text: `${name}: ${message}`,
    rejection: false,
    frames: [],
  });
  const { status, message = "" } = error as { status?: number; message?: string };
  if (status !== undefined) return status === 0 ? { how: "finished" } : threw("SystemExit", String(status));
  return /call stack|recursion/i.test(message)
    ? threw("RecursionError", "maximum recursion depth exceeded")
    : threw("SystemError", `Python itself failed, and was replaced (${message.slice(0, 200)})`);
}
