import {
  test as base,
  type BrowserContext,
  type ConsoleMessage,
  expect,
  type Page,
  type WebError,
} from "@playwright/test";
import { startServer } from "../../scripts/server/server.js";

export { expect };

const warmPages = new WeakSet<Page>();

/** Serves the production build, and fails any test that leaves an error in the browser's console. */
export const test = base.extend<
  { allowedErrors: RegExp | undefined; consoleGuard: void },
  { siteUrl: string; warmContext: BrowserContext }
>({
  siteUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const server = await startServer({ root: "out", port: 0 });
      await use(server.url);
      await server.close();
    },
    { scope: "worker" },
  ],
  // Only `warmTest` asks for it. Were it declared there, those tests would need workers and browsers of their own.
  warmContext: [
    async ({ browser, siteUrl }, use, { project }) => {
      const context = await browser.newContext({
        baseURL: siteUrl,
        viewport: project.use.viewport,
        serviceWorkers: "block",
      });
      const page = await context.newPage();
      await page.goto("progress/");
      warmPages.add(page);
      await use(context);
      await context.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  allowedErrors: [undefined, { option: true }],
  consoleGuard: [
    async ({ context, allowedErrors }, use) => {
      const errors: string[] = [];
      const onError = (error: WebError) => errors.push(error.error().stack ?? error.error().message);
      const onConsole = (message: ConsoleMessage) => message.type() === "error" && errors.push(message.text());
      context.on("weberror", onError).on("console", onConsole);
      await use();
      context.off("weberror", onError).off("console", onConsole);
      expect(errors.filter((error) => !allowedErrors?.test(error))).toEqual([]);
    },
    { auto: true },
  ],
});

/**
 * For tests that need no first visit. They share one tab, in which the editor and the compilers have already started,
 * and each begins with empty storage. Go to a page with `visit`: a real navigation would start them again.
 */
export const warmTest = test.extend({
  context: ({ warmContext }, use) => use(warmContext),
  page: async ({ context }, use) => {
    const page = context.pages()[0]!;
    await use(page);
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await visit(page, "progress/");
    await page.emulateMedia({ colorScheme: null });
    await page.mouse.move(0, 0);
    await page.evaluate(() => {
      // The header outlives the page, and an open search would block the next test.
      document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
      localStorage.clear();
      dispatchEvent(new StorageEvent("storage", { storageArea: localStorage }));
    });
  },
});

/** Opens an address, given from the root of the site. In a warm tab it goes there as the site's own links do. */
export async function visit(page: Page, address: string) {
  if (!warmPages.has(page)) return void (await page.goto(address));
  const { pathname, hash } = new URL(address, "http://site/");
  if (new URL(page.url()).pathname !== pathname) await turnTo(page, pathname);
  if (hash) await page.evaluate((to) => location.assign(to), hash);
}

/** Changes the page without loading the site again. */
export async function turnTo(page: Page, pathname: string) {
  await page.waitForFunction(() => (window as unknown as NextWindow).next?.router);
  await page.evaluate((to) => (window as unknown as NextWindow).next!.router.push(to), pathname);
  await page.waitForFunction((to) => location.pathname === to, pathname);
}

interface NextWindow {
  next?: { router: { push(to: string): void } };
}

export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
