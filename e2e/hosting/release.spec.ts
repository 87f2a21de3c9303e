import type { Page } from "@playwright/test";
import { createHandler } from "../../scripts/server/handler.js";
import { at, lessons } from "../support/content";
import { exampleOn } from "../support/example";
import { expect, goOffline, keptFiles, runExample, test, whenKept } from "../support/offline";
import { publish, saveCourse, whenInstalled } from "./releases";

const [first, second] = lessons;
const last = lessons.findLast(({ examples }) => Object.keys(examples).length > 0)!;
const isNext = (page: Page) => page.evaluate(() => document.documentElement.dataset.release === "next");
const sandboxes = async (page: Page) => (await keptFiles(page)).filter((file) => /engine\/sandbox/.test(file));

async function edit(page: Page) {
  await exampleOn(page).setCode("console.log(6 * 7);");
  await expect(exampleOn(page).lines).toHaveText(["42"]);
}

test("a release arrives at once, spares an open page, and keeps a saved course whole", async ({ page, host }) => {
  await saveCourse(page);
  // The old page will want its compilers only when the host no longer has them.
  await page.addInitScript(() => Object.defineProperty(navigator, "connection", { value: { saveData: true } }));
  await page.goto(at(first.route));
  await publish(host);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Network.clearBrowserCache");

  const fresh = await page.context().newPage();
  await fresh.goto("progress/");
  expect(await isNext(fresh)).toBe(true);
  await whenKept(fresh, /sandbox.*new/);
  await whenInstalled(fresh);
  expect(host.sent.filter((file) => /engine\/(wasm|editor|runs)/.test(file))).toEqual([]);

  await page.bringToFront();
  await exampleOn(page).root.locator("textarea").fill("console.log(6 * 7);");
  await expect(exampleOn(page).lines).toHaveText(["42"]);
  expect(await isNext(page)).toBe(false);
  expect(await sandboxes(fresh)).toHaveLength(2);

  await goOffline(fresh, host);
  await page.locator(`a[href$="${second.route}"]:visible`).first().click();
  await expect(page.locator("html")).toHaveAttribute("data-release", "next");
  await page.close();
  await fresh.reload();
  await expect(fresh.getByText("The whole course works offline")).toBeVisible();
  await expect.poll(() => sandboxes(fresh)).toEqual([expect.stringMatching(/new\.js$/)]);
  await fresh.goto(at(last.route));
  await edit(fresh);
  expect(await isNext(fresh)).toBe(true);
});

test("opened lessons and the editor are carried over, and nothing else", async ({ page, host }) => {
  await page.goto(at(first.route));
  await whenKept(page, /wasm/, /checker/, /playground\/$/, /editorStyles/);
  await publish(host);
  await page.locator('a[href$="/recipes/"]').first().click();
  await expect(page.locator("html")).toHaveAttribute("data-release", "next");
  await whenKept(page, /checker.*new/);
  await whenInstalled(page);
  expect(host.sent.filter((file) => file.includes(last.route))).toEqual([]);
  await goOffline(page, host);
  await page.goto(at(first.route));
  await edit(page);
  expect(await isNext(page)).toBe(true);
});

test("a release that arrives in part leaves the old one whole", async ({ page, host }) => {
  await saveCourse(page);
  let refusals = 0;
  // As a host does that answers for a missing file with its home page.
  host.intercept = ({ url }, response) => /checker/.test(url!) && !!response.end(`<!doctype html>${++refusals}`);
  await publish(host);
  await page.reload();
  expect(await isNext(page)).toBe(true);
  await expect.poll(() => refusals).toBeGreaterThan(0);
  await whenInstalled(page);

  await goOffline(page, host);
  await page.goto(at(last.route));
  await edit(page);
  expect(await isNext(page)).toBe(false);

  host.intercept = () => false;
  await host.start();
  await page.goto("progress/");
  await whenKept(page, /checker.*new/);
  await whenInstalled(page);
  await goOffline(page, host);
  await page.goto(at(second.route));
  await edit(page);
  expect(await isNext(page)).toBe(true);
});

test("the button on a page left open saves the latest release", async ({ page, host }) => {
  await page.goto("progress/");
  await whenKept(page, /progress\/index.txt/, /\.css$/);
  await publish(host);
  await page.getByRole("button", { name: "Save the whole course" }).click();
  await expect(page.getByText("The whole course works offline")).toBeVisible();
  await goOffline(page, host);
  await page.goto(at(last.route));
  await runExample(page, last);
  expect(await isNext(page)).toBe(true);
});

test("a release of one copy leaves another copy on the same host alone", async ({ page, host }) => {
  // The worker takes its place from its address, so the same files can serve as a build under a sub-path.
  const basePath = `${new URL(host.url).pathname}team`;
  const serveCopy = createHandler({ root: "out", basePath });
  host.intercept = (request, response) => request.url!.startsWith(basePath) && (serveCopy(request, response), true);
  await page.goto("progress/");
  await whenKept(page, /progress\/index.txt/);
  await page.evaluate(async (copy) => {
    const worker = (await navigator.serviceWorker.register(`${copy}sw.js`)).installing!;
    worker.postMessage({ loaded: [`${copy}recipes/`] });
  }, `${host.url}team/`);
  await whenKept(page, /team\/recipes\/$/, /team\/.*\.css$/);
  const oldScripts = async () => (await keptFiles(page)).filter((file) => /chunks\/.*(?<!new)\.js$/.test(file));
  const copyScripts = (await oldScripts()).filter((file) => file.includes("/team/"));

  await publish(host);
  await page.reload();
  await whenKept(page, /chunks.*new\.js$/);
  await whenInstalled(page);
  await page.reload();
  await expect.poll(oldScripts).toEqual(copyScripts);
  await goOffline(page, host);
  expect((await page.goto("team/recipes/"))!.status()).toBe(200);
  expect(await isNext(page)).toBe(false);
  expect((await page.goto("recipes/"))!.status()).toBe(503);
});
