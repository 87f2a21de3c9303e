import { hasHashInName, pathOf } from "../release";
import { downloadHeader, type Store, WrongFile } from "../store";
import { checkOwner, hasLeftSite, type Owner } from "./host";
import { type FetchEvent, scope } from "./scope";
import { unsavedPage } from "./unsaved-page";

/** How long a connection that hangs may hold up a file that is here. */
const patienceMs = 4000;
/** On this machine no connection hangs, so silence is most likely another app that is starting. */
const loopbackPatienceMs = 20_000;
/** What a proxy answers when it has had no answer itself. */
const gatewayFailures = [502, 504];

const pause = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms));

/** The answer to a request, or undefined to leave it to the browser. */
export function respond(store: Store, event: FetchEvent): Promise<Response> | undefined {
  const { request } = event;
  const path = pathOf(request.url, store.root);
  if (path === undefined || request.method !== "GET" || request.headers.has(downloadHeader)) return undefined;
  if (hasLeftSite()) return undefined;
  if (request.mode === "navigate") return navigate(store, event, path);
  if (hasHashInName(path)) return storeFirst(store, event, path);
  if (!store.lists(path)) return undefined;
  const response = networkFirst(store, event, path, () => checkOwner(store));
  // When a page's payload is refused, Next loads the page in full, which is where the reader is told why.
  return path.endsWith("index.txt") ? response.catch(() => new Response("", { status: 503 })) : response;
}

async function navigate(store: Store, event: FetchEvent, path: string): Promise<Response> {
  const owner = checkOwner(store);
  event.waitUntil(owner);
  try {
    if (hasHashInName(path)) return await storeFirst(store, event, path);
    return await (store.lists(path) ? networkFirst(store, event, path, () => owner) : fetch(event.request));
  } catch {
    if ((await Promise.race([owner, pause(patienceMs)])) === "another") return Response.error();
    if (!store.lists(`${path}/`)) return unsavedPage(store);
    return Response.redirect(`${store.root}${path}/${new URL(event.request.url).search}`);
  }
}

async function storeFirst(store: Store, event: FetchEvent, path: string): Promise<Response> {
  if (!store.lists(path)) return (await store.readEarlier(path).catch(() => undefined)) ?? fetch(event.request);
  const kept = await store.read(path).catch(() => undefined);
  if (kept) return kept;
  const response = await store.fetchFromHost(path, event.request);
  keepCopy(store, event, path, response);
  return response;
}

/** A file whose name outlives its content. The host is asked first, so a reader who is online sees the latest. */
async function networkFirst(
  store: Store,
  event: FetchEvent,
  path: string,
  findOwner: () => Promise<Owner>,
): Promise<Response> {
  // Without "no-cache", the browser would guess how long a file lasts on a host that does not say.
  const fetching = fetch(event.request, { cache: "no-cache" }).then((response) => {
    keepCopy(store, event, path, response);
    return response;
  });
  const answer = fetching.catch(() => "unreachable" as const);
  const kept = await store.read(path).catch(() => undefined);
  if (!kept) return fetching;
  const first = await Promise.race([answer, pause(patienceMs)]);
  if (first instanceof Response && first.status < 500) return first;

  // The host is failing or silent, and the copy may answer only for the site that it is a copy of.
  const asking = findOwner();
  const isLoopback = /^https?:\/\/(([^/]+\.)?localhost|127\.[\d.]+|\[::1\])[:/]/.test(store.root);
  const lateAnswer = first ? [] : [answer.then(() => undefined)];
  const limit = pause(isLoopback ? loopbackPatienceMs : first ? patienceMs : patienceMs / 4);
  const owner = await Promise.race([asking, limit, ...lateAnswer]);
  const response = await Promise.race([answer, pause(0)]);
  if (owner === "another") return fetching;
  if (response instanceof Response) {
    const isOurFailure = response.status >= 500 && (owner === "us" || gatewayFailures.includes(response.status));
    return isOurFailure ? kept : response;
  }
  // A host that turns away the question is there, and will answer for itself.
  if (!response && owner === "unknown") return fetching.catch(() => kept);
  event.waitUntil(asking.then((found) => (found === "another" ? reloadPage(event) : undefined)));
  return kept;
}

async function reloadPage({ resultingClientId, request }: FetchEvent): Promise<void> {
  if (resultingClientId) await (await scope.clients.get(resultingClientId))?.navigate(request.url).catch(() => {});
}

function keepCopy(store: Store, event: FetchEvent, path: string, response: Response): void {
  if (response.status !== 200 || hasLeftSite()) return;
  const keeping = store.keep(path, response.clone()).catch(async (error: unknown) => {
    if (error instanceof WrongFile) await scope.registration.update();
  });
  // A full disk or a broken download must not get in the way of the page.
  event.waitUntil(keeping.catch(() => {}));
}
