import { readdirSync, readFileSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { loadPyodide, type PyodideAPI } from "pyodide";
import { limits } from "../program/limits";
import type { Job, WorkerMessage } from "./protocol";
import { loadSnapshot } from "./snapshot";

const guestFolder = new URL("./guest/", import.meta.url);
const snapshot = loadSnapshot();

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

function forwardOutput(pyodide: PyodideAPI): void {
  const decoder = new TextDecoder();
  let bytes = 0;
  let lines = 0;
  const write = (buffer: Uint8Array): number => {
    const text = decoder.decode(buffer, { stream: true });
    bytes += buffer.length;
    lines += text.split("\n").length - 1;
    if (bytes > limits.outputBytes || lines > limits.outputLines) {
      const limit = `${limits.outputLines} lines or ${limits.outputBytes / 1e6} MB`;
      post({ kind: "stopped", reason: `The program printed more than ${limit}. Look for an endless loop.` });
      // In a worker this ends the thread only, and Python cannot catch it.
      process.exit();
    }
    post({ kind: "output", text });
    return buffer.length;
  };
  pyodide.setStdout({ write, isatty: false });
  pyodide.setStderr({ write, isatty: false });
  pyodide.setStdin({ stdin: () => null });
}

function installGuest(pyodide: PyodideAPI): void {
  pyodide.FS.mkdirTree("/guest");
  for (const name of readdirSync(guestFolder).filter((file) => file.endsWith(".py"))) {
    pyodide.FS.writeFile(`/guest/${name}`, readFileSync(new URL(name, guestFolder)));
  }
  pyodide.runPython("import sys; sys.path.append('/guest')");
}

async function perform({ script, input }: Job): Promise<void> {
  // A new interpreter each time: a file may patch builtins or the standard library.
  const pyodide = await loadPyodide({ _loadSnapshot: await snapshot });
  installGuest(pyodide);
  forwardOutput(pyodide);
  const main: (request: string) => string = pyodide.pyimport(`${script}.main`);
  post({ kind: "started" });
  post({ kind: "done", json: main(JSON.stringify(input)) });
}

// A rejection reaches the host as the worker's "error" event.
parentPort?.on("message", (job: Job) => void perform(job));
