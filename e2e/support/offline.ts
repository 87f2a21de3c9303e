import type { IncomingMessage, ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import type { Page as CoursePage } from "../../lib/course/page";
import { startServer } from "../../scripts/server/server.js";
import { exampleOn } from "./example";
import { expect, test as base } from "./test";

export { expect };

/** A server that a test can stop, and start again at the same address. */
export class Host {
  url = "";
  root = "out";
  /** The path of every answer that had a body. */
  sent: string[] = [];
  /** Return true to keep the request from the site. */
  intercept: (request: IncomingMessage, response: ServerResponse) => boolean = () => false;
  #server: Awaited<ReturnType<typeof startServer>> | undefined;
  #port = 0;

  async start() {
    this.#server = await startServer({
      root: this.root,
      port: this.#port,
      wrap: (handle) => (request, response) => {
        response.on("finish", () => response.statusCode === 200 && this.sent.push(request.url!.split("?")[0]!));
        if (!this.intercept(request, response)) handle(request, response);
      },
    });
    ({ url: this.url, port: this.#port } = this.#server);
  }

  async stop() {
    await this.#server?.close();
    this.#server = undefined;
  }
}

export const test = base.extend<{ host: Host }>({
  serviceWorkers: "allow",
  allowedErrors: /Failed to load resource|fetching the script/,
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
  host: async ({}, use) => {
    const host = new Host();
    await host.start();
    await use(host);
    await host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

/** The addresses in Cache Storage, of every copy of the site on this host. */
export function keptFiles(page: Page) {
  return page.evaluate(async () => {
    const names = (await caches.keys()).filter((name) => name.includes(":files:"));
    const keys = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
    return keys.flat().map(({ url }) => url.split("?")[0]!);
  });
}

/** Waits until files that match are kept, and nothing more is on its way. */
export async function whenKept(page: Page, ...patterns: RegExp[]) {
  let before = "";
  await expect(async () => {
    const kept = await keptFiles(page);
    const earlier = before;
    before = kept.join();
    expect(patterns.filter((pattern) => !kept.some((file) => pattern.test(file)))).toEqual([]);
    expect(await page.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
    expect(before).toBe(earlier);
  }).toPass({ timeout: 60_000 });
}

/** Runs the first example of a page that does not end in a deliberate error. */
export function runExample(page: Page, { examples }: CoursePage) {
  return exampleOn(page, Object.values(examples).find(({ run }) => run.ending.how === "finished")!.id).run();
}

/** Takes the server away, and the HTTP cache too, which would hide a file that the worker had missed. */
export async function goOffline(page: Page, host: Host) {
  await host.stop();
  const session = await page.context().newCDPSession(page);
  await session.send("Network.clearBrowserCache");
  await session.detach();
}
