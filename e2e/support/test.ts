import { test as base, expect } from "@playwright/test";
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
      context.on("weberror", (error) => errors.push(error.error().stack ?? error.error().message));
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await use();
      expect(errors.filter((error) => !allowedErrors?.test(error))).toEqual([]);
    },
    { auto: true },
  ],
});

export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
