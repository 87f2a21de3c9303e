import { workerFile } from "../release";
import { cachePrefix, type Store } from "../store";
import { scope } from "./scope";

/** Whose site is at this address now. A port on localhost, above all, passes from one app to the next. */
export type Owner = "us" | "another" | "unknown";

let hasLeft = false;

/** The worker goes on controlling the pages that are open, and must then leave their requests alone. */
export function hasLeftSite(): boolean {
  return hasLeft;
}

/** Asks the host for this worker's own script. If another site answers, the worker removes itself. */
export async function checkOwner(store: Store): Promise<Owner> {
  try {
    const response = await fetch(store.root + workerFile, { cache: "no-cache" });
    const { ok, status } = response;
    const isMissing = status === 404 || status === 410;
    // A refusal or a failure says nothing of what is behind it.
    if (!ok && !isMissing) return "unknown";
    // Every release's worker has this name in it.
    if (ok && (await response.text()).includes(cachePrefix)) return "us";
    hasLeft = true;
    await scope.registration.unregister();
    // Any other answer may be a sign-in page. The next visit then starts a worker again, and finds its files.
    if (isMissing) await store.destroy();
    return "another";
  } catch {
    return hasLeft ? "another" : "unknown";
  }
}
