import { Sandbox } from "../../sandbox/page/sandbox";
import type { Prebuilt } from "../prebuilt";
import { downloadScript, downloadText, engineUrl, fetchOk, LoadError, once } from "./assets";

// The page holds these from the start, so that a first run can fetch all that it needs side by side.

export const loadSandbox = once("the sandbox", () => Sandbox.open(downloadText("sandbox")));

export const loadCheckerScript = once("the type checker", () => downloadScript("checker"));

export async function fetchPrebuilt(name: string): Promise<Prebuilt> {
  try {
    return await (await fetchOk(engineUrl(`runs/${name}`))).json();
  } catch (cause) {
    throw new LoadError("this example's bundle", cause);
  }
}
