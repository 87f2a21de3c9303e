import type { Page } from "@playwright/test";
import { at, course, lessons, pages, routes } from "./support/content";
import { exampleOn, openProgram } from "./support/example";
import { expect, goOffline, keptFiles, runExample, saveCourse, test, whenKept } from "./support/offline";
import { phone } from "./support/test";

const [first, second, third] = lessons;
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const follow = (page: Page, route: string) => page.locator(`a[href$="${route}"]:visible`).first().click();
const editorFiles = [/wasm/, /checker/, /playground\/$/];

test("one visit is enough for the lesson, the editor and links, and no file comes twice", async ({ page, host }) => {
  await page.goto(`${at(first.route)}?from=a-colleague`);
  await whenKept(page, ...editorFiles, /editorWorker/);
  expect(host.sent.filter((file, index) => host.sent.indexOf(file) !== index && !file.endsWith("/sw.js"))).toEqual([]);
  expect(host.sent.filter((file) => /kysely|zod|neverthrow/.test(file))).toEqual([]);
  await goOffline(page, host);

  await page.goto(at(first.route).slice(0, -1));
  await runExample(page, first);
  const example = exampleOn(page);
  await example.setCode("const total: string = 6 * 7; console.log(total);");
  await expect(example.lines).toHaveText(["42"]);
  await example.panel("Problems");
  await expect(example.problems).toHaveAttribute("data-code", "TS2322");

  const linked = await openProgram(page, 'console.log("linked");');
  await linked.run();
  await expect(linked.lines).toHaveText(["linked"]);
  await page.goto(`./?path=${course.paths[0].slug}`);
  await runExample(page, pages[0]);
});

test("a page reached by a link or by a full load works offline both ways", async ({ page, host }) => {
  await page.goto(at(first.route));
  await exampleOn(page).whenLive();
  await follow(page, second.route);
  await whenKept(page, ...editorFiles, new RegExp(`${second.route}$`), new RegExp(`${first.route}index.txt`));
  await goOffline(page, host);

  await page.goto(at(second.route));
  await runExample(page, second);
  await page.evaluate(() => (document.body.dataset.sameDocument = "yes"));
  await follow(page, first.route);
  await expect(heading(page)).toHaveText(first.title);
  await expect(page.locator("body")).toHaveAttribute("data-same-document");

  await follow(page, third.route);
  await expect(heading(page)).toHaveText("This page is not saved for offline use");
  await expect(page).toHaveURL(new RegExp(`${third.route}$`));
  await expect(page.getByRole("link", { name: second.title, exact: true })).toBeVisible();
  await host.start();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(heading(page)).toHaveText(third.title);
});

test("a lesson keeps the packages that it imports", async ({ page, host }) => {
  await page.goto("lessons/real-libraries/");
  await whenKept(page, ...editorFiles, /editorWorker/, /zodCode/, /zodTypes/);
  await goOffline(page, host);
  const linked = await openProgram(
    page,
    'import { z } from "zod"; const name = z.string().parse("a"); console.log(name);',
  );
  await linked.run();
  await expect(linked.lines).toHaveText(["a"]);
  await expect(await linked.panel("Types")).toContainText("name: string");
});

test("a kept page opens when the server hangs or is failing", async ({ page, host }) => {
  await page.goto("recipes/");
  await whenKept(page, /recipes\/$/, /\.css$/);
  const title = await heading(page).innerText();
  for (const intercept of [(_, response) => !!response.writeHead(502).end(), () => true] as (typeof host.intercept)[]) {
    host.intercept = intercept;
    await page.reload({ waitUntil: "commit" });
    await expect(heading(page)).toHaveText(title);
  }
});

test.describe("on a phone", () => {
  test.use(phone);

  test("editing works offline, and Monaco is never fetched", async ({ page, host }) => {
    await page.goto(at(first.route));
    await whenKept(page, ...editorFiles);
    expect(host.sent.filter((file) => /engine\/editor/.test(file))).toEqual([]);
    await goOffline(page, host);
    await page.reload();
    const example = exampleOn(page);
    await example.root.locator("textarea").fill("console.log(6 * 7);");
    await expect(example.lines).toHaveText(["42"]);
  });
});

test("under Save-Data no compiler is fetched, and examples still run offline", async ({ page, host, context }) => {
  const saveData = () => void Object.defineProperty(navigator, "connection", { value: { saveData: true } });
  await context.addInitScript(saveData);
  await page.goto("recipes/");
  await whenKept(page, /recipes\/$/);
  await context.serviceWorkers()[0].evaluate(saveData);
  await page.goto(at(first.route));
  await whenKept(page, /sandbox/, /runs/);
  expect(host.sent.filter((file) => /engine\/(wasm|checker|editor)/.test(file))).toEqual([]);
  await goOffline(page, host);
  await page.reload();
  await runExample(page, first);
});

test("the button saves every page, the editor and search", async ({ page, host }) => {
  await saveCourse(page);
  expect(host.sent.filter((file) => /engine\/(python|moment_locale)/.test(file))).toEqual([]);
  await goOffline(page, host);
  await page.reload();
  await expect(page.getByText(/works offline\. It takes \d+\.\d MB/)).toBeVisible();

  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("thenable");
  await page.getByRole("dialog").getByRole("link").first().click();
  await exampleOn(page).whenMonaco();
  await exampleOn(page).setCode("console.log(6 * 7);");
  await expect(exampleOn(page).lines).toHaveText(["42"]);

  const statuses = await page.evaluate(
    (addresses) => Promise.all(addresses.map(async (address) => (await fetch(address)).status)),
    routes.flatMap((route) => [host.url + route.slice(1), `${host.url}${route.slice(1)}index.txt`]),
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
});

test("saving shows progress, says when the network goes, and carries on from there", async ({ page, host }) => {
  host.intercept = ({ url }) => url!.endsWith(".wasm");
  await page.goto("progress/");
  await expect(page.getByText(/is here already/)).toBeVisible();
  await page.getByRole("button", { name: "Save the whole course" }).click();
  const bar = page.getByRole("progressbar", { name: "Saving the course" });
  await expect.poll(() => bar.evaluate((element: HTMLProgressElement) => element.position)).toBeGreaterThan(0.3);
  await goOffline(page, host);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("could not be reached");

  const kept = (await keptFiles(page)).map((file) => new URL(file).pathname);
  host.intercept = () => false;
  host.sent = [];
  await host.start();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("The whole course works offline")).toBeVisible();
  expect(host.sent.filter((file) => kept.includes(file))).toEqual([]);
});

test("saving says when there is no room, and the site works on", async ({ page, host, context }) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(host.url);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 3e6 });
  await page.goto("progress/");
  await expect(page.getByText(/is here already/)).toBeVisible();
  await page.getByRole("button", { name: "Save the whole course" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("no room");

  const lesson = await context.newPage();
  await lesson.goto(at(first.route));
  await exampleOn(lesson).setCode("console.log(6 * 7);");
  await expect(exampleOn(lesson).lines).toHaveText(["42"]);

  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("The whole course works offline")).toBeVisible();
});

test("on plain HTTP the page says why it cannot save", async ({ page, host, context }) => {
  // Loopback counts as secure, so another name is answered from it.
  await context.route("http://course.test/**", async (route) => {
    const url = route.request().url().replace("http://course.test", new URL(host.url).origin);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await page.goto(`http://course.test${new URL(host.url).pathname}progress/`);
  await expect(page.getByText(/only over HTTPS or on localhost/)).toBeVisible();
  await expect(page.getByRole("button", { name: "Save the whole course" })).toHaveCount(0);
  await context.unrouteAll({ behavior: "ignoreErrors" });
});
