// TypeScript's "webworker" library cannot share a project with "dom", so the little that is used is declared here.

export interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  request: Request;
  /** The page that a navigation will make. Empty for any other request. */
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

interface WorkerEvents {
  install: ExtendableEvent;
  activate: ExtendableEvent;
  fetch: FetchEvent;
  message: ExtendableEvent & MessageEvent;
}

interface WorkerScope {
  registration: ServiceWorkerRegistration;
  navigator: { connection?: { saveData?: boolean } };
  clients: {
    claim(): Promise<void>;
    get(id: string): Promise<{ navigate(url: string): Promise<unknown> } | undefined>;
    matchAll(): Promise<{ id: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof WorkerEvents>(name: Name, listener: (event: WorkerEvents[Name]) => void): void;
}

export const scope = globalThis as unknown as WorkerScope;
