import { setTimeout as sleep } from "node:timers/promises";

// This only catches a hang, and leaves room for a busy machine.
const limitMs = 90_000;

/** Repeats a check until it no longer throws. Past the limit, its last error is the failure. */
export async function eventually<T>(check: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
