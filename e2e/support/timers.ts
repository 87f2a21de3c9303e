import type { Page, Worker } from "@playwright/test";

// Playwright's own clock cannot be taken off a shared tab again, and does not reach a service worker.

/** Watches for timers of this length. What it returns fires the latest one now, and stops watching. */
export async function catchTimers(page: Page, ms: number) {
  const fire = await page.evaluateHandle((length) => {
    const real = window.setTimeout;
    let latest!: () => void;
    const catching = (task: (...args: unknown[]) => void, delay: number, ...args: unknown[]) => {
      if (delay === length) latest = () => task(...args);
      return real(task, delay, ...args);
    };
    Object.assign(window, { setTimeout: catching });
    return () => {
      window.setTimeout = real;
      latest();
    };
  }, ms);
  return () => fire.evaluate((act) => act());
}

/** Makes a worker ten times less patient. */
export function hurry(worker: Worker) {
  return worker.evaluate(() => {
    const real = setTimeout;
    Object.assign(self, { setTimeout: (task: () => void, delay = 0) => real(task, delay / 10) });
  });
}
