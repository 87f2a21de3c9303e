import { hasHashInName, pathOf } from "../release";
import { downloadHeader, type Store, WrongFile } from "../store";
import { type FetchEvent, scope } from "./scope";
import { unsavedPage } from "./unsaved-page";

/** How long a connection that hangs may hold up a file that is here. */
const patienceMs = 4000;

/** The answer to a request, or undefined to leave it to the browser. */
export function respond(store: Store, event: FetchEvent): Promise<Response> | undefined {
  const { request } = event;
  const path = pathOf(request.url, store.root);
  if (path === undefined || request.method !== "GET" || request.headers.has(downloadHeader)) return undefined;
  if (hasHashInName(path)) return storeFirst(store, event, path);
  if (request.mode === "navigate") return navigate(store, event, path);
  if (!store.lists(path)) return undefined;
  // When a page's payload is refused, Next loads the page in full, which is where the reader is told why.
  if (path.endsWith("index.txt"))
    return networkFirst(store, event, path).catch(() => new Response("", { status: 503 }));
  return networkFirst(store, event, path);
}

async function navigate(store: Store, event: FetchEvent, path: string): Promise<Response> {
  try {
    return await (store.lists(path) ? networkFirst(store, event, path) : fetch(event.request));
  } catch {
    if (!store.lists(`${path}/`)) return unsavedPage(store);
    return Response.redirect(`${store.root}${path}/${new URL(event.request.url).search}`);
  }
}

async function storeFirst(store: Store, event: FetchEvent, path: string): Promise<Response> {
  const isListed = store.lists(path);
  const kept = await (isListed ? store.read(path) : store.readEarlier(path)).catch(() => undefined);
  if (kept) return kept;
  const response = await fetch(event.request);
  if (isListed) keepCopy(store, event, path, response);
  return response;
}

/** A file whose name outlives its content. The host is asked first, so a reader who is online sees the latest. */
async function networkFirst(store: Store, event: FetchEvent, path: string): Promise<Response> {
  // Without "no-cache", the browser would guess how long a file lasts on a host that does not say.
  const fetching = fetch(event.request, { cache: "no-cache" }).then((response) => {
    keepCopy(store, event, path, response);
    return response;
  });
  const answer = fetching.catch(() => undefined);
  const kept = await store.read(path).catch(() => undefined);
  if (!kept) return fetching;
  const response = await Promise.race([answer, new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs))]);
  return response && response.status < 500 ? response : kept;
}

function keepCopy(store: Store, event: FetchEvent, path: string, response: Response): void {
  if (!response.ok) return;
  const keeping = store.keep(path, response.clone()).catch(async (error: unknown) => {
    if (error instanceof WrongFile) await scope.registration.update();
  });
  // A full disk or a broken download must not get in the way of the page.
  event.waitUntil(keeping.catch(() => {}));
}
