// What a program finds in its global scope is the same in Node and in a browser, so that a recording holds for both.

// The frame's policy and null origin are what keep code in. These only give a clear message, and keep a program from
// flooding the frame with messages or leaving work behind.
const refusals: Record<string, string[]> = {
  "Programs here cannot use the network": [
    "XMLHttpRequest",
    "WebSocket",
    "WebTransport",
    "EventSource",
    "importScripts",
  ],
  "Programs here cannot talk to the page or to other workers": ["postMessage", "close", "Worker", "BroadcastChannel"],
};

export function replaceGlobal(name: string, value: unknown): void {
  for (let holder: object | null = globalThis; holder; holder = Object.getPrototypeOf(holder)) {
    Reflect.deleteProperty(holder, name);
  }
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

export function installGlobals(): void {
  for (const [reason, names] of Object.entries(refusals)) {
    for (const name of names) {
      replaceGlobal(name, function () {
        throw new TypeError(`${reason}, so ${name} is not available.`);
      });
    }
  }
  replaceGlobal("fetch", async () => {
    throw new TypeError("Programs here cannot use the network, so fetch is not available.");
  });
  replaceGlobal("self", globalThis);
  replaceGlobal("global", globalThis);
  // Packages that find a `process` go on to read its versions.
  replaceGlobal("process", {
    env: {},
    argv: [],
    versions: {},
    nextTick: (task: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => task(...args)),
  });
}

const pageGlobal =
  /\b(document|window|(local|session)Storage|alert|confirm|prompt|customElements|getComputedStyle|matchMedia|Node|Image|DOMParser|((HTML|SVG)\w*)?Element|(Mouse|Keyboard|Pointer)Event|(Mutation|Resize|Intersection)Observer)\b/;

/** What to add to an error that comes of a page's global not being here. */
export function explainMissingGlobal({ name, message }: Error): string {
  if (name !== "ReferenceError" || !/not defined|find variable/.test(message) || !pageGlobal.test(message)) return "";
  return "\nThere is no page here: programs run in a worker, so DOM code gets its types but cannot run.";
}
