import { basePath } from "../../engine/browser/base-path";
import { askToPersist } from "../storage/persistence";
import { type WorkerMessage, workerFile } from "./release";

const startUpMs = 3000;

/** Tools that block workers do so by making `register` give nothing. */
export function registerWorker(): Promise<ServiceWorkerRegistration | undefined> {
  return navigator.serviceWorker.register(`${basePath}/${workerFile}`, { updateViaCache: "none" });
}

/** Tells the worker what this page loads, since it saw nothing of what came before it took control. */
export async function keepThisVisit(): Promise<void> {
  void askToPersist();
  const registration = await registerWorker();
  if (!registration) return;
  const loaded = new Set(performance.getEntriesByType("navigation").map(({ name }) => name));
  const report = (): void => {
    // A message to a worker that is handing over wakes it again, and Chromium then puts off the handover.
    const newest = registration.installing ?? registration.waiting ?? registration.active;
    newest?.postMessage({ loaded: [...loaded] } satisfies WorkerMessage);
  };
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) {
      // Copying a compiler would take the processor from it just as it starts.
      if (name.includes("/engine/")) setTimeout(() => loaded.add(name) && report(), startUpMs);
      else loaded.add(name);
    }
    report();
  }).observe({ type: "resource", buffered: true });
  navigator.serviceWorker.addEventListener("controllerchange", report);
  addEventListener("online", report);
}
