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

/** Serves the production build, and fails any test that leaves an error in the browser's console. */
export const test = base.extend<{ allowedErrors: RegExp | undefined; consoleGuard: void }, { siteUrl: string }>({
  siteUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const server = await startServer({ root: "out", port: 0 });
      await use(server.url);
      await server.close();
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

const warmPages = new WeakSet<Page>();

/**
 * For tests that need no first visit. They share one tab, in which the editor and the compilers have already started,
 * and each begins with empty storage. Go to a page with `visit`: a real navigation would start them again.
 */
export const warmTest = test.extend<object, { warmContext: BrowserContext }>({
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

const parts = { editor: "editor\\.", checker: "checker", bundler: "wasm" };

/** Starting these is most of what a first visit costs, so a test leaves on their way those that it has no use for. */
export function holdBack(where: Page | BrowserContext, ...names: (keyof typeof parts)[]) {
  return where.route(new RegExp(`/engine/(${names.map((name) => parts[name]).join("|")})`), () => {});
}

/** Loads a page afresh in another tab of the same browser, with the plain field and no compilers. */
export async function openPlainTab(beside: Page, address: string) {
  const tab = await beside.context().newPage();
  await holdBack(tab, "editor", "checker", "bundler");
  await tab.goto(address);
  return tab;
}

/** From the next load, pages start the editor and the compilers only once they are used. A service worker is not told. */
export const saveData = (where: Page | BrowserContext) => where.addInitScript(claimSaveData);
export const claimSaveData = () => void Object.defineProperty(navigator, "connection", { value: { saveData: true } });

export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
