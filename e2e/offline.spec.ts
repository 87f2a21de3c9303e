import type { Page } from "@playwright/test";
import { at, course, lessons, pages, routes } from "./support/content";
import { exampleOn, openProgram } from "./support/example";
import { expect, goOffline, keptFiles, runExample, test, whenKept } from "./support/offline";
import { claimSaveData, saveData } from "./support/first-visit";
import { phone } from "./support/test";
import { hurry } from "./support/timers";

const [first] = lessons;
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const follow = (page: Page, route: string) => page.locator(`a[href$="${route}"]:visible`).first().click();
const editorFiles = [/wasm/, /checker/, /playground\/$/];

test("one visit is enough for the lesson, the editor and links, and no file comes twice", async ({ page, host }) => {
  const elsewhere: string[] = [];
  page.on("request", (request) => /^http(?!:\/\/127\.0\.0\.1)/.test(request.url()) && elsewhere.push(request.url()));
  await page.goto(`${at(first.route)}?from=a-colleague`);
  await whenKept(page, ...editorFiles, /editorStyles/);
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

  await saveData(page);
  const linked = await openProgram(page, 'console.log("linked");');
  await linked.run();
  await expect(linked.lines).toHaveText(["linked"]);
  await page.goto(`./?path=${course.paths[0].slug}`);
  await runExample(page, pages[0]);
  expect(elsewhere).toEqual([]);
});

test("a page is kept with its packages, whether reached by a link or by a full load", async ({ page, host }) => {
  const [first, second, third] = lessons.slice(lessons.findIndex(({ slug }) => slug === "real-libraries"));
  await page.goto(at(first.route));
  await exampleOn(page).whenLive();
  await follow(page, second.route);
  await whenKept(page, ...editorFiles, /editorStyles/, /zodCode/, /zodTypes/);
  await whenKept(page, new RegExp(`${second.route}$`), new RegExp(`${first.route}index.txt`));
  await goOffline(page, host);
  await saveData(page);

  const linked = await openProgram(
    page,
    'import { z } from "zod"; const name = z.string().parse("a"); console.log(name);',
  );
  await linked.run();
  await expect(linked.lines).toHaveText(["a"]);
  await expect(await linked.panel("Types")).toContainText("name: string");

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

test("a kept page opens when the server hangs or is failing", async ({ page, host, context }) => {
  await page.goto("recipes/");
  await whenKept(page, /recipes\/$/, /\.css$/);
  const title = await heading(page).innerText();
  await hurry(context.serviceWorkers()[0]);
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
    await example.setPlainCode("console.log(6 * 7);");
    await expect(example.lines).toHaveText(["42"]);
  });
});

test("under Save-Data no compiler is fetched, and examples still run offline", async ({ page, host, context }) => {
  await saveData(context);
  await page.goto("recipes/");
  await whenKept(page, /recipes\/$/);
  await context.serviceWorkers()[0].evaluate(claimSaveData);
  await page.goto(at(first.route));
  await whenKept(page, /sandbox/, /runs/);
  expect(host.sent.filter((file) => /engine\/(wasm|checker|editor)/.test(file))).toEqual([]);
  await goOffline(page, host);
  await page.reload();
  await runExample(page, first);
});

// One save meets every trouble in turn, which also shows that none of them leaves a gap in it.
test("the button saves the whole course, through a full disk and a lost network", async ({ page, host, context }) => {
  const alert = page.getByRole("main").getByRole("alert");
  const tryAgain = () => page.getByRole("button", { name: "Try again" }).click();
  const session = await context.newCDPSession(page);
  const { origin } = new URL(host.url);

  await test.step("it says when there is no room, and the site works on", async () => {
    await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 3e6 });
    await page.goto("progress/");
    await expect(page.getByText(/is here already/)).toBeVisible();
    await page.getByRole("button", { name: "Save the whole course" }).click();
    await expect(alert).toContainText("no room");

    await using lesson = await context.newPage();
    await lesson.goto(at(first.route));
    await exampleOn(lesson).setCode("console.log(6 * 7);");
    await expect(exampleOn(lesson).lines).toHaveText(["42"]);
  });

  await test.step("it shows progress, and says when the network goes", async () => {
    await session.send("Storage.overrideQuotaForOrigin", { origin });
    await session.send("Network.clearBrowserCache");
    host.intercept = ({ url }) => url!.endsWith(".wasm");
    await tryAgain();
    const bar = page.getByRole("progressbar", { name: "Saving the course" });
    await expect.poll(() => bar.evaluate((element: HTMLProgressElement) => element.position)).toBeGreaterThan(0.3);
    await goOffline(page, host);
    await expect(alert).toContainText("could not be reached");
  });

  await test.step("it carries on from there, and leaves out what comes on demand", async () => {
    const kept = (await keptFiles(page)).map((file) => new URL(file).pathname);
    const sentBefore = host.sent.length;
    host.intercept = () => false;
    await host.start();
    await tryAgain();
    await expect(page.getByText("The whole course works offline")).toBeVisible();
    expect(host.sent.slice(sentBefore).filter((file) => kept.includes(file))).toEqual([]);
    expect(host.sent.filter((file) => /engine\/(python|moment_locale)/.test(file))).toEqual([]);
  });

  await test.step("every page, the editor and search then work offline", async () => {
    await goOffline(page, host);
    await page.reload();
    await expect(page.getByText(/works offline\. It takes \d+\.\d MB/)).toBeVisible();
    const statuses = await page.evaluate(
      (addresses) => Promise.all(addresses.map(async (address) => (await fetch(address)).status)),
      routes.flatMap((route) => [host.url + route.slice(1), `${host.url}${route.slice(1)}index.txt`]),
    );
    expect(new Set(statuses)).toEqual(new Set([200]));

    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("thenable");
    await page.getByRole("dialog").getByRole("link").first().click();
    await exampleOn(page).setCode("console.log(6 * 7);");
    await expect(exampleOn(page).lines).toHaveText(["42"]);
  });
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
