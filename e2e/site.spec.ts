import { readFileSync } from "node:fs";
import { at, course, lessons, pages, routes } from "./support/content";
import { exerciseOn } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, test, visit, warmTest } from "./support/test";

test("each page has a title and a description of its own", async ({ request }) => {
  const heads = [];
  for (const route of routes) {
    const html = await (await request.get(at(route))).text();
    heads.push(/<title>(.+?)<\/title>/.exec(html)![1], /name="description" content="(.+?)"/.exec(html)![1]);
  }
  expect(new Set(heads).size).toBe(2 * routes.length);
});

test.describe("an unknown address", () => {
  test.use({ allowedErrors: /404/ });

  test("gets the 404 page", async ({ page }) => {
    await holdBack(page, "editor");
    expect((await page.goto("lessons/nothing/"))?.status()).toBe(404);
    await page.getByRole("link", { name: "the list of lessons" }).click();
    await expect(page.locator(".course-list a")).toHaveCount(lessons.length);
  });
});

warmTest("headings are links, and the sidebar marks the open lesson", async ({ page }) => {
  await visit(page, at(lessons[0]!.route));
  await page.getByRole("link", { name: "Recap" }).click();
  await expect(page).toHaveURL(/#recap$/);
  await expect(page.getByRole("navigation", { name: "Course" }).locator("[aria-current]")).toContainText(
    lessons[0]!.title,
  );
});

test("the theme can be switched, reaches the editor, and is remembered", async ({ page }) => {
  await holdBack(page, "checker", "bundler");
  await page.goto("./");
  const background = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element).backgroundColor);
  const light = await background(".monaco-editor");
  await page.getByRole("button", { name: /theme/ }).click();
  await expect.poll(() => background(".monaco-editor")).not.toBe(light);
  expect(await background(".monaco-editor")).toBe(await background(".code-editor"));
  await holdBack(page, "editor");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

warmTest("search finds lessons by error code, idea and name, and recipes by their code", async ({ page }) => {
  await visit(page, "playground/");
  await expect(page.locator(".monaco-editor")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+k");
  const topHits = () =>
    page
      .getByRole("dialog")
      .getByRole("link")
      .evaluateAll((links) => links.slice(0, 5).map((link) => (link as HTMLAnchorElement).pathname));
  for (const [query, route] of [
    ["TS2339", "/lessons/this-type/"],
    ["Self", "/lessons/this-type/"],
    ["QueuedStep", "/recipes/queued-builder/"],
    ["bulider", "/lessons/shared-builders/"],
    ["builder pattern", "/lessons/return-this/"],
    ["thenable", "/lessons/thenable-traps/"],
  ]) {
    await page.getByRole("searchbox").fill(query!);
    await expect.poll(topHits, query).toContain(route);
    if (query === "TS2339") expect((await topHits())[0]).toBe(route);
  }
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/thenable-traps/);

  // A result opens a section that is closed, on another page or on this one.
  for (const [query, anchor] of [
    ["shared builders slider", "why-shared-base-ts"],
    ["shared builders python", "in-python"],
  ]) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.getByRole("searchbox").fill(query!);
    const result = page.locator(`dialog a[href$="/shared-builders/#${anchor}"]`);
    await expect(result).toBeVisible();
    await result.click();
    await expect(page.locator(`details:has(#${anchor}) > .prose > p`).first()).toBeVisible();
    await expect(page.locator(`#${anchor}`)).toBeInViewport();
  }
});

warmTest("a recipe is copied and downloaded exactly", async ({ page, context }) => {
  const { route, recipe } = pages.find(({ slug, kind }) => kind === "recipe" && slug === course.recipes[0]!.slug)!;
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, at(route));
  await expect(page.locator("[data-example] textarea").first()).toBeAttached();
  const file = page.locator(".source-file");
  await file.getByRole("button", { name: "Copy" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(recipe!.text);
  const downloading = page.waitForEvent("download");
  await file.getByRole("button", { name: "Download" }).click();
  const download = await downloading;
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
    recipe!.name,
    recipe!.text,
  ]);
});

warmTest("hints open one at a time, and the solution leaves the attempt alone", async ({ page }) => {
  await visit(page, at("/lessons/return-this/"));
  const exercise = exerciseOn(page);
  await exercise.setCode("// my attempt");
  await expect(exercise.root.locator(".hint")).toHaveCount(0);
  for (const count of [1, 2]) {
    await exercise.button(/^Show hint/).click();
    await expect(exercise.root.locator(".hint")).toHaveCount(count);
  }
  await exercise.button("Show solution").click();
  await expect(exercise.root.locator("del")).toHaveText(["// my attempt"]);
  await expect(exercise.root.locator("ins").first()).toBeVisible();
  expect(await exercise.copied()).toBe("// my attempt");
  await exercise.button("Check").click();
  await expect(exercise.root).toContainText(/0 of \d checks pass/);
});
