import type { Page } from "@playwright/test";

/** The names of the compilers' workers that are running, in order. */
export async function compilers(page: Page) {
  const ours = page.workers().filter((worker) => worker.url().startsWith("blob:"));
  const names = await Promise.all(ours.map((worker) => worker.evaluate(() => self.name).catch(() => "")));
  return names.filter((name) => name.startsWith("The ")).sort();
}

/** How many of TypeScript's sandboxes are alive. A warm tab may hold Python's too, from an earlier test. */
export function sandboxes(page: Page) {
  const ending = encodeURIComponent("sourceURL=sandbox.js");
  return page.workers().filter((worker) => worker.url().endsWith(ending)).length;
}
