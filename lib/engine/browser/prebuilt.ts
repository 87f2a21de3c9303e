import type { Prebuilt } from "../prebuilt";
import { engineUrl, LoadError } from "./assets";
import { fetchOk } from "./fetch-checked";

export async function fetchPrebuilt(name: string): Promise<Prebuilt> {
  try {
    return await (await fetchOk(engineUrl(`runs/${name}`))).json();
  } catch (cause) {
    throw new LoadError("this example's bundle", cause);
  }
}
