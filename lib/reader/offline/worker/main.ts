import type { Release, WorkerMessage } from "../release";
import { Store } from "../store";
import { carryOver, keepLoaded, wrongFiles } from "./fill";
import { respond } from "./respond";
import { removeRetired, retireEarlier } from "./retire";
import { scope } from "./scope";

/** Filled in when this worker is bundled, which is also what makes the browser see a new worker. */
declare const RELEASE: Release;

const store = new Store(scope.registration.scope, RELEASE);

// If this fails, the previous worker stays in charge with its release whole, and the browser tries again later.
scope.addEventListener("install", (event) => event.waitUntil(carryOver(store).then(() => scope.skipWaiting())));

scope.addEventListener("activate", (event) => event.waitUntil(scope.clients.claim().then(() => retireEarlier(store))));

scope.addEventListener("fetch", (event) => {
  if (event.request.mode === "navigate") wrongFiles.clear();
  const response = respond(store, event);
  if (response) event.respondWith(response);
});

scope.addEventListener("message", (event) => {
  const message: WorkerMessage = event.data;
  if (message === "release") event.ports[0]?.postMessage(store.release);
  else if (message.loaded)
    event.waitUntil(Promise.allSettled([keepLoaded(store, message.loaded), removeRetired(store)]));
});
