import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Handler } from "../scripts/server/handler.js";

export const bytesPerMs = 10_000_000 / 8 / 1000;
const latencyMs = 40;
const chunkBytes = 8192;
const quietMs = 1000;

export interface Transfer {
  path: string;
  /** Of the body, as compressed. */
  bytes: number;
}

/** The line between one browser and a server. Pages, frames and workers all share its bandwidth. */
export class Network {
  readonly transfers: Transfer[] = [];
  readonly #isThrottled: boolean;
  #busyUntil = 0;
  #open = 0;
  #lastClosedAt = 0;

  constructor(isThrottled: boolean) {
    this.#isThrottled = isThrottled;
  }

  readonly wrap =
    (handle: Handler): Handler =>
    (request, response) => {
      const dueAt = performance.now() + latencyMs;
      const end = response.end.bind(response);
      this.#open++;
      response.on("close", () => {
        this.#open--;
        this.#lastClosedAt = performance.now();
      });
      // The site's handler sends each body in one call of end().
      const send = async (body: Buffer = Buffer.alloc(0)): Promise<void> => {
        const bytes = this.#isThrottled ? await this.#trickle(response, body, dueAt) : body.length;
        end(this.#isThrottled ? undefined : body);
        this.transfers.push({ path: request.url!.split("?")[0]!, bytes });
      };
      handle(request, Object.assign(response, { end: send }));
    };

  async whenQuiet(): Promise<void> {
    const start = performance.now();
    while (this.#open > 0 || performance.now() - Math.max(start, this.#lastClosedAt) < quietMs) await sleep(50);
  }

  /** Each chunk books the line's next free slot. Slots follow the bookings, so a late timer loses no bandwidth. */
  async #trickle(response: ServerResponse, body: Buffer, dueAt: number): Promise<number> {
    let readyAt = Math.max(dueAt, performance.now());
    let sent = 0;
    await sleepUntil(readyAt);
    while (sent < body.length && !response.destroyed) {
      const chunk = body.subarray(sent, sent + chunkBytes);
      readyAt = this.#busyUntil = Math.max(readyAt, this.#busyUntil) + chunk.length / bytesPerMs;
      await sleepUntil(readyAt);
      response.write(chunk);
      sent += chunk.length;
    }
    return sent;
  }
}

export function totalBytes(transfers: readonly Transfer[]): number {
  return transfers.reduce((sum, { bytes }) => sum + bytes, 0);
}

function sleepUntil(time: number): Promise<void> {
  return sleep(Math.max(0, time - performance.now()));
}
