import { Observable } from "../../engine/browser/observable";
import { registerWorker } from "./register";
import type { Release, WorkerMessage } from "./release";
import { Store, WrongFile } from "./store";
import { wholeCourse } from "./wanted";

const parallelDownloads = 4;

export interface SaveState {
  phase: "checking" | "unsaved" | "saving" | "saved" | "failed" | "unavailable";
  heldBytes: number;
  totalBytes: number;
  /** Why it failed or is unavailable. */
  trouble?: string;
}

/** Outside React, so that saving goes on while the reader moves about the course. */
export const courseSave = new Observable<SaveState>({ phase: "checking", heldBytes: 0, totalBytes: 0 });

class NoWorker extends Error {}

/** Finds out how much of the course is here. */
export async function checkSavedCourse(): Promise<void> {
  const isSaving = (): boolean => courseSave.get().phase === "saving";
  const trouble = whyUnavailable();
  if (trouble) return courseSave.set({ phase: "unavailable", trouble });
  try {
    const store = await openStore(await register());
    const sizes = sizesOf(store.release, await store.held());
    const isSaved = sizes.heldBytes === sizes.totalBytes && (await store.readNote("isSaved"));
    if (!isSaving()) courseSave.set({ phase: isSaved ? "saved" : "unsaved", ...sizes });
  } catch {
    // The button meets the same trouble, and names it to a reader who wants to know.
    if (!isSaving()) courseSave.set({ phase: "unsaved" });
  }
}

export async function saveCourse(): Promise<void> {
  if (courseSave.get().phase === "saving") return;
  courseSave.set({ phase: "saving" });
  try {
    const registration = await register();
    // The host has only its latest release. If it cannot be reached, the downloads will say so.
    await registration.update().catch(() => {});
    const store = await openStore(registration);
    await downloadMissing(store);
    await store.writeNote("isSaved", true);
    courseSave.set({ phase: "saved" });
    // Firefox asks the reader, which is in place after a click on Save.
    navigator.storage?.persist?.().catch(() => {});
  } catch (error) {
    courseSave.set({ phase: "failed", trouble: explain(error) });
  }
}

async function downloadMissing(store: Store): Promise<void> {
  const { files } = store.release;
  const held = await store.held();
  courseSave.set(sizesOf(store.release, held));
  const queue = wholeCourse(store.release).filter((path) => !held.has(path));
  const failures: unknown[] = [];

  async function work(): Promise<void> {
    for (let path = queue.pop(); path !== undefined && failures.length === 0; path = queue.pop()) {
      const { bytes } = files[path]!;
      let counted = 0;
      const count = (received: number): void => {
        const step = Math.min(received, bytes) - counted;
        counted += step;
        courseSave.set({ heldBytes: courseSave.get().heldBytes + step });
      };
      try {
        await store.download(path, { onBytes: count });
        count(bytes);
      } catch (error) {
        count(0);
        failures.push(error);
      }
    }
  }
  await Promise.all(Array.from({ length: parallelDownloads }, work));
  if (failures.length > 0) throw failures[0];
}

function sizesOf(release: Release, held: Set<string>): Pick<SaveState, "heldBytes" | "totalBytes"> {
  const sum = (paths: string[]): number => paths.reduce((total, path) => total + release.files[path]!.bytes, 0);
  const course = wholeCourse(release);
  return { heldBytes: sum(course.filter((path) => held.has(path))), totalBytes: sum(course) };
}

async function register(): Promise<ServiceWorkerRegistration> {
  // A download that fails is a TypeError. Anything else is the browser's refusal.
  const registration = await registerWorker().catch((error: unknown) => {
    throw error instanceof TypeError ? error : new NoWorker();
  });
  if (!registration) throw new NoWorker();
  return registration;
}

/** Not `navigator.serviceWorker.ready`, which may give the worker of another copy further up the same host. */
async function openStore(registration: ServiceWorkerRegistration): Promise<Store> {
  const incoming = registration.installing ?? registration.waiting;
  if (incoming) await whenSettled(incoming);
  const worker = registration.active;
  if (!worker) throw new NoWorker();
  const { port1, port2 } = new MessageChannel();
  worker.postMessage("release" satisfies WorkerMessage, [port2]);
  const release = await new Promise<Release>((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  return new Store(registration.scope, release);
}

function whenSettled(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (worker.state === "activated" || worker.state === "redundant") resolve();
    };
    worker.addEventListener("statechange", check);
    check();
  });
}

const refused = "This browser does not let the site keep files. A private window or blocked site data can cause that.";

function whyUnavailable(): string | undefined {
  if (process.env.NODE_ENV !== "production") return "The development server does not work offline. Use npm start.";
  if (!isSecureContext) {
    return "Browsers keep a site for offline use only over HTTPS or on localhost, and this address is plain HTTP.";
  }
  if (!navigator.serviceWorker || !navigator.locks) return refused;
}

function explain(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (error instanceof NoWorker || name === "SecurityError") return refused;
  if (name === "QuotaExceededError") return "The browser has no room for the course. Free some space, and try again.";
  if (error instanceof WrongFile) {
    return `The course could not be saved: ${error.message}. Your sign-in may have expired, or the site may be in the middle of an update.`;
  }
  if (name === "TypeError" || name === "AbortError") {
    return "The server could not be reached. Check the connection, and try again: what has arrived is kept.";
  }
  return `The course could not be saved: ${error instanceof Error ? error.message : String(error)}`;
}
