import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { exampleOn, openProgram } from "./support/example";
import { expect, goOffline, keptFiles, test, whenKept } from "./support/offline";

const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const workers = (page: Page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
const html = { "content-type": "text/html" };

test("a sign-in page is not taken for a compiler, and a bundler that the host does not compress comes packed", async ({
  page,
  host,
}) => {
  let isSignedIn = false;
  host.intercept = ({ url }, response) => {
    if (url!.endsWith(".wasm")) {
      // Its body never comes, so the program below runs only if the packed copy is used.
      response.writeHead(200, { "content-type": "application/wasm" }).write(Buffer.alloc(2000));
      return true;
    }
    if (isSignedIn || !url!.includes("/engine/checker")) return false;
    response.writeHead(200, { ...html, "cache-control": "max-age=31536000" }).end("<!doctype html><h1>Sign in</h1>");
    return true;
  };
  const example = await openProgram(
    page,
    'import { ok } from "neverthrow";\nconst name = ok("a").value;\nconsole.log(name);',
  );
  await example.run("failed");
  await expect(example.root.locator(".notice.is-error")).toContainText(
    "Could not load the type checker: the server sent a web page in its place. If your sign-in has expired",
  );
  isSignedIn = true;
  await example.button("Retry").click();
  await expect(example.lines).toHaveText(["a"]);
  await expect(await example.panel("Types")).toContainText("name: string");

  await whenKept(page, /wasm$/, /checker/, /editorStyles/, /neverthrow/);
  await goOffline(page, host);
  await page.reload();
  await exampleOn(page).setCode("console.log(6 * 7);");
  await expect(exampleOn(page).lines).toHaveText(["42"]);
});

test.describe("the next app on the same port", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("recipes/");
    await whenKept(page, /recipes\/$/, /\.css$/);
  });

  test("shows its own failure, and the worker goes with its files", async ({ page, host }) => {
    host.intercept = (_, response) => !!response.writeHead(500, html).end("<h1>Their error</h1>");
    await page.reload();
    await expect(heading(page)).toHaveText("Their error");
    expect(await workers(page), "a failure says nothing of whose it is").toBe(1);

    host.intercept = ({ url }, response) =>
      !!response.writeHead(url!.endsWith("sw.js") ? 404 : 502, html).end("<h1>Their gateway</h1>");
    await page.reload();
    await expect(heading(page)).toHaveText("Their gateway");
    await expect.poll(() => workers(page)).toBe(0);
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
  });

  test("is waited for when it is slow, and its answer for every address removes the worker", async ({ page, host }) => {
    // Longer than the worker waits for a site of its own.
    const ready = new Promise((resolve) => setTimeout(resolve, 5500));
    host.intercept = (_, response) => !!ready.then(() => response.writeHead(200, html).end("<h1>Their app</h1>"));
    await page.reload();
    expect(await heading(page).innerText()).toBe("Their app");
    await expect.poll(() => workers(page)).toBe(0);
    expect(await keptFiles(page), "it may have been a sign-in page").not.toEqual([]);
  });
});

test.describe(() => {
  test.use({ serviceWorkers: "block", allowedErrors: /Failed to load/ });

  test("search says when its index fails to load, and can retry", async ({ page, host }) => {
    host.intercept = ({ url }, response) =>
      url!.includes("search-index.json") && !!response.writeHead(200, html).end("<p>Sign in");
    await page.goto("progress/");
    await page.locator("[data-persistent]").waitFor();
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("chain");
    const dialog = page.getByRole("dialog");
    await expect(dialog.getByRole("status")).toContainText("could not be loaded");
    host.intercept = () => false;
    await dialog.getByRole("button", { name: "Retry" }).click();
    await expect(dialog.getByRole("status")).toContainText("found");
  });

  test("persistent storage is asked for unless that would prompt, and the answer is shown", async ({ page }) => {
    const note = page.locator("[data-persistent]");
    await page.addInitScript(() => void (navigator.storage.persist = async () => true));
    await page.goto("progress/");
    await expect(note).toContainText("has granted persistent storage");
    await page.addInitScript(() =>
      Object.defineProperty(navigator, "userAgent", { value: "Gecko/20100101 Firefox/140" }),
    );
    await page.reload();
    await expect(note).toContainText("seven days");
  });

  test("the footer leads to the licences of what is bundled, and of nothing else", async ({ page }) => {
    await page.goto("progress/");
    await page.getByRole("contentinfo").getByRole("link", { name: "Third-party notices" }).click();
    const notices = await page.locator("body").innerText();
    const names = [...notices.matchAll(/^={80}\n(\S+).*\n(?:.*\n)?={80}$/gm)].map(([, name]) => name);
    const bundled = [
      "monaco-editor",
      "typescript",
      "esbuild-wasm",
      "next",
      "react-dom",
      "lz-string",
      "minisearch",
      "kysely",
    ];
    expect(names).toEqual(
      expect.arrayContaining([
        ...bundled,
        "@fontsource-variable/inter",
        "node-inspect-extracted",
        "pyodide",
        "luxon",
        "events",
      ]),
    );
    expect(names.filter((name) => ["eslint", "vitest", "yaml", "@mdx-js/mdx"].includes(name!))).toEqual([]);
    expect(notices).toContain(readFileSync("node_modules/kysely/LICENSE", "utf8").trim());
  });
});
