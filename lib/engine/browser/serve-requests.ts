import type { Handlers, Reply, Request } from "./worker-client";

/** The worker's half of `WorkerClient`. */
export function serveRequests<Api extends Handlers<Api>>(handlers: Api): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener("message", async ({ data }: MessageEvent<Request<Api>>) => {
    try {
      reply({ value: await Reflect.apply(handlers[data.name], undefined, data.args) });
    } catch (error) {
      reply({ error: error instanceof Error ? error.message : String(error) });
    }
  });
}
