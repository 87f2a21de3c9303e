import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Page } from "@playwright/test";
import type { Page as CoursePage } from "../../lib/course/page";
import { buildServiceWorker } from "../../scripts/build/offline";
import { readBuildId } from "../../scripts/build/offline-release";
import { startServer } from "../../scripts/server/server.js";
import { exampleOn } from "./example";
import { expect, test as base } from "./test";

export { expect };

/** A server that a test can stop, start again at the same address, and publish to. */
export class Host {
  url = "";
  root = "out";
  /** The path of every answer that had a body. */
  sent: string[] = [];
  /** Return true to keep the request from the site. */
  intercept: (request: IncomingMessage, response: ServerResponse) => boolean = () => false;
  #server: Awaited<ReturnType<typeof startServer>> | undefined;
  #port = 0;
  #copies: string[] = [];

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

  async dispose() {
    await this.stop();
    for (const copy of this.#copies) rmSync(copy, { recursive: true });
  }

  /**
   * Replaces the site as a rebuild would: another build id, other names for the scripts, the sandbox and the checker,
   * and the old files gone. Its pages have `data-release="next"`.
   */
  async publish() {
    const root = mkdtempSync(path.join(tmpdir(), "release-"));
    this.#copies.push(root);
    cpSync("out", root, { recursive: true, filter: (file) => !/\.(br|gz)$/.test(file) || /wasm|editor/.test(file) });
    const files = readdirSync(root, { recursive: true, encoding: "utf8" }).map((name) => path.join(root, name));
    const renamed = files.filter((file) => /chunks.[^/\\]+\.js$|engine.(sandbox|checker)\./.test(file));
    // Pages give the length of some texts, so each name keeps its own.
    const other = (name: string) => name.replace(/...(?=\.js$|$)/, "new");
    const names = [readBuildId(root), ...renamed.map((file) => path.basename(file))];
    for (const file of files.filter((name) => /\.(html|txt)$|chunks.*\.js$/.test(name))) {
      const text = names.reduce((all, name) => all.replaceAll(name, other(name)), readFileSync(file, "utf8"));
      writeFileSync(file, file.endsWith(".html") ? text.replace("<html", '<html data-release="next"') : text);
    }
    for (const file of renamed) renameSync(file, other(file));
    await buildServiceWorker(root);
    await this.stop();
    this.root = root;
    this.sent = [];
    await this.start();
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
    await host.dispose();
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

/** Waits until no worker is on its way in. */
export async function whenInstalled(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("ServiceWorker.enable");
  await expect(async () => {
    const state = await page.evaluate(async () => {
      const { installing, waiting, active } = await navigator.serviceWorker.ready;
      return (installing ?? waiting ?? active)?.state;
    });
    // A handover can wait for the old worker to be stopped as idle, which Chromium never does under a debugger.
    if (state === "installed") await session.send("ServiceWorker.stopAllWorkers");
    expect(state).toBe("activated");
  }).toPass({ timeout: 60_000 });
  await session.detach();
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

export async function saveCourse(page: Page, site = "") {
  await page.goto(`${site}progress/`);
  await expect(page.getByText(/is here already/)).toBeVisible();
  await page.getByRole("button", { name: "Save the whole course" }).click();
  await expect(page.getByText("The whole course works offline")).toBeVisible();
}
