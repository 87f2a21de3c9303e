import type { Job } from "../../sandbox/protocol";
import { rehearse } from "./rehearse";
import { createRuntime } from "./runtime";

const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;

addEventListener(
  "message",
  ({ ports }: MessageEvent) => {
    const port = ports[0]!;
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
