import { pathOf } from "../release";
import { type Store, WrongFile } from "../store";
import { successors, wholeCourse, withGroups } from "../wanted";
import { scope } from "./scope";

const isSavingData = (): boolean => scope.navigator.connection?.saveData === true;

async function missing(store: Store, paths: string[]): Promise<string[]> {
  const held = await store.held();
  const saved = (await store.readNote("isSaved")) ? wholeCourse(store.release) : [];
  return withGroups(store.release, [...paths, ...held, ...saved], isSavingData()).filter((path) => !held.has(path));
}

/** Fetches this release's version of all that the reader has. On a first visit that is nothing. */
export async function carryOver(store: Store): Promise<void> {
  const paths = successors(store.release, await store.heldFromAny(), isSavingData());
  for (const path of await missing(store, paths)) await store.download(path);
}

/** The addresses that pages have loaded, by path. */
const loaded = new Map<string, string>();
/** Asking again at every report would only download the same wrong file. A new page may follow a new sign-in. */
export const wrongFiles = new Set<string>();
let filling: Promise<void> | undefined;
let hasNews = false;

/** Keeps what a page has loaded, and what goes with it. Reports that arrive during a round share the next one. */
export function keepLoaded(store: Store, addresses: string[]): Promise<void> {
  for (const address of addresses) {
    const path = pathOf(address, store.root);
    if (path !== undefined && store.lists(path)) loaded.set(path, address);
  }
  hasNews = true;
  return (filling ??= fill(store).finally(() => (filling = undefined)));
}

async function fill(store: Store): Promise<void> {
  while (hasNews) {
    hasNews = false;
    // One at a time, to leave the connection to the page.
    for (const path of await missing(store, [...loaded.keys()])) {
      if (wrongFiles.has(path)) continue;
      // With no network the next file may still be in the HTTP cache.
      await store.download(path, { address: loaded.get(path) }).catch((error: unknown) => {
        if (error instanceof WrongFile) wrongFiles.add(path);
      });
    }
  }
}
