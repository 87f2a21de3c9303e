import { Sandbox } from "../../sandbox/page/sandbox";
import { FrameWorkers } from "../../sandbox/page/workers";
import type { Prebuilt } from "../prebuilt";
import { download, downloadScript, downloadText, engineUrl, fetchOk, LoadError, once } from "./assets";

// The page holds these from the start, so that a tool's files need not wait for the code that drives it.

export const loadSandbox = once("the sandbox", () => Sandbox.open(downloadText("sandbox")));

export const loadCheckerScript = once("the type checker", () => downloadScript("checker"));

export const loadPlannerScript = once("Python", () => downloadScript("pythonPlanner"));

const readBytes = (response: Response): Promise<ArrayBuffer> => response.arrayBuffer();
const loadPythonWorkers = once("Python", () => FrameWorkers.open(downloadText("pythonSandbox")));
const loadPythonWasm = once("Python", () => download("pythonWasm", "application/wasm", readBytes));
const loadPythonLibrary = once("Python", () => download("pythonLibrary", "application/zip", readBytes));

/** All that a run of Python needs. Asked for together, they go ahead of its checker. */
export function loadInterpreterFiles(): Promise<[FrameWorkers, wasm: ArrayBuffer, library: ArrayBuffer, string]> {
  return Promise.all([loadPythonWorkers(), loadPythonWasm(), loadPythonLibrary(), loadPlannerScript()]);
}

export async function fetchPrebuilt(name: string): Promise<Prebuilt> {
  try {
    return await (await fetchOk(engineUrl(`runs/${name}`))).json();
  } catch (cause) {
    throw new LoadError("this example's bundle", cause);
  }
}
