import type { Job } from "../../sandbox/protocol";
import { rehearse } from "./rehearse";
import { createRuntime } from "./runtime";

const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;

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

function replaceGlobal(name: string, value: unknown): void {
  for (let holder: object | null = globalThis; holder; holder = Object.getPrototypeOf(holder)) {
    Reflect.deleteProperty(holder, name);
  }
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

addEventListener(
  "message",
  ({ ports }: MessageEvent) => {
    const port = ports[0]!;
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

    const runtime = createRuntime(port.postMessage.bind(port));
    addEventListener("error", (event) => {
      event.preventDefault();
      runtime.onUncaught(event.error, false);
    });
    addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      runtime.onUncaught(event.reason, true);
    });
    const rehearsal = realSetTimeout(rehearse, 10);
    port.onmessage = ({ data }: MessageEvent<Job>) => {
      realClearTimeout(rehearsal);
      runtime.run(data);
    };
  },
  { once: true },
);
