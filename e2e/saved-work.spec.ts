import { readFileSync, writeFileSync } from "node:fs";
import lzString from "lz-string";
import { typescriptPlaygroundUrl } from "../lib/reader/share/encode";
import { at, course, lessons } from "./support/content";
import { exampleOn, exerciseOn, openProgram } from "./support/example";
import { holdBack, openPlainTab } from "./support/first-visit";
import { expect, test, visit, warmTest } from "./support/test";

const lesson = lessons[1]!;
const [recorded] = Object.values(lesson.examples);
const mine = `console.log("mine");`;

test("an edit survives a reload and a change of lesson, is marked, and waits to be run", async ({ page }) => {
  await holdBack(page, "editor", "bundler");
  await page.goto(at(lesson.route));
  const example = exampleOn(page);
  await example.setPlainCode(mine);
  await page.getByRole("link", { name: /^Next/ }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(lessons[2]!.title);
  await page.goBack();
  await expect(example.root.getByText("Edited")).toBeVisible();
  await page.reload();
  await example.expectState("idle");
  await expect(await example.panel("Problems")).toHaveText("No problems.");
  await expect(example.lines).toHaveCount(0);
  await example.run();
  await expect(example.lines).toHaveText(["mine"]);
});

warmTest("two tabs keep each other's edits", async ({ page }) => {
  await visit(page, at(lesson.route));
  await using other = await openPlainTab(page, at(lesson.route));
  await page.bringToFront();
  await exampleOn(page, 1).setCode("// first tab");
  await other.bringToFront();
  await exampleOn(other, 0).setPlainCode("// second tab");
  await expect(exampleOn(page, 0).root).toContainText("// second tab");
  await other.reload();
  await expect(exampleOn(other, 0).root).toContainText("// second tab");
  await expect(exampleOn(other, 1).root).toContainText("// first tab");
});

test("when the starter has changed, the reader keeps theirs and is offered the new one", async ({ page }) => {
  await holdBack(page, "editor", "checker", "bundler");
  await page.goto(at(lesson.route));
  const example = exampleOn(page);
  await example.setPlainCode(mine);
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((name) => name.includes("draft"))!;
    const record = JSON.parse(localStorage[key]);
    localStorage[key] = JSON.stringify({ ...record, value: { ...record.value, starter: "earlier" } });
  });
  await page.reload();
  await expect(example.root).toContainText("This example has changed since you edited it");
  expect(await example.copied()).toBe(mine);
  await example.button("Use the new version").click();
  expect(await example.copied()).toBe(recorded!.files[0]!.text);
  await example.button("Switch to it").click();
  expect(await example.copied()).toBe(mine);
});

test("opening and editing a link leaves the draft alone", async ({ page }) => {
  await holdBack(page, "editor", "checker", "bundler");
  await page.goto("playground/");
  await exampleOn(page).setPlainCode(mine);
  const linked = await openProgram(page, "// theirs");
  await linked.setPlainCode("// theirs, edited");
  await page.reload();
  await expect(linked.root).toContainText("// theirs, edited");
  await linked.button("Back to my draft").click();
  expect(await exampleOn(page).copied()).toBe(mine);

  await page.goto("progress/");
  await page.getByRole("listitem").filter({ hasText: "links/" }).getByRole("button").click();
  await expect(exampleOn(page).root).toContainText("// theirs, edited");
});

for (const [name, sabotage] of Object.entries({
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("No", "SecurityError");
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException("No", "QuotaExceededError");
    }),
})) {
  test(`with storage ${name}, the site works on and says that it cannot save`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await holdBack(page, "editor", "bundler");
    await page.goto(at(lesson.route));
    const example = exampleOn(page);
    await example.setPlainCode(mine);
    await expect(example.lines).toHaveText(["mine"]);
    await expect(example.root.locator(".notice.is-error")).toContainText(/sav/);
  });
}

test("a damaged draft is reported, and the example still works", async ({ page }) => {
  await holdBack(page, "editor", "checker", "bundler");
  await page.goto(at(lesson.route));
  await exampleOn(page).setPlainCode(mine);
  // As the next page starts, since the open one could notice first. The sandbox's frame has no storage.
  await page.addInitScript(() => {
    if (window === top) for (const key of Object.keys(localStorage)) localStorage[key] = "{broken";
  });
  await page.reload();
  await expect(page.locator(".notice.is-error").first()).toContainText(/damaged/);
  await exampleOn(page).run(/finished|failed/);
});

warmTest("Share gives an anchor until the code is edited, and then all the code", async ({ page, siteUrl }) => {
  await visit(page, at(lesson.route));
  const example = exampleOn(page);
  expect(await example.copied("Share")).toBe(`${siteUrl}lessons/${lesson.slug}/#${recorded!.anchor}`);
  await example.setCode(mine);
  const fragment = `#code/${lzString.compressToEncodedURIComponent(mine)}`;
  expect(await example.copied("Share")).toBe(`${siteUrl}playground/${fragment}`);
  await expect(example.root.getByRole("link", { name: "Open in TypeScript Playground" })).toHaveAttribute(
    "href",
    typescriptPlaygroundUrl({ name: "main.ts", text: mine }),
  );
  await example.root.getByRole("link", { name: "Open in playground" }).click();
  await expect(page).toHaveURL(/playground/);
  await expect(exampleOn(page).root).toContainText("This code came from a link");
  expect(await exampleOn(page).copied()).toBe(mine);
});

test("a path's link sets previous and next", async ({ page }) => {
  await holdBack(page, "editor", "checker", "bundler");
  const path = course.paths[0]!;
  await page.goto(`./?path=${path.slug}`);
  await page.getByRole("link", { name: `Start your path: ${path.title}` }).click();
  for (const slug of path.lessons.slice(0, 3)) {
    await expect(page).toHaveURL(new RegExp(`/lessons/${slug}/`));
    await page.getByRole("link", { name: /^Next/ }).click();
  }
  await expect(page.getByText(`Lesson 4 of ${path.lessons.length} in ${path.title}`)).toBeVisible();
  await page.getByRole("link", { name: course.title, exact: true }).click();
  await expect(page.getByRole("link", { name: /Continue where you left off/ })).toHaveAttribute(
    "href",
    `/lessons/${path.lessons[3]}/`,
  );
});

warmTest(
  "progress is shown, summarised, exported and merged into another browser",
  async ({ page, browser, siteUrl, context }) => {
    await visit(page, at(lesson.route));
    await exerciseOn(page).setCode(lesson.exercise!.solutionFiles[0]!.text);
    await exerciseOn(page).button("Check").click();
    await expect(exerciseOn(page).root).toContainText("Solved.");
    await visit(page, "progress/");
    await expect(page.getByText(`1 of ${lessons.length} exercises solved`)).toBeVisible();

    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.getByLabel("Your name").fill("<b>Ada</b>");
    await page.getByRole("button", { name: /summary/ }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(`[x] ${lesson.title}`);

    const downloading = page.waitForEvent("download");
    await page.getByRole("button", { name: "Export" }).click();
    const exported = readFileSync(await (await downloading).path(), "utf8");

    const other = await browser.newPage({ baseURL: siteUrl, serviceWorkers: "block" });
    await holdBack(other, "editor", "checker", "bundler");
    await other.goto(at(lesson.route));
    await exampleOn(other).setPlainCode(mine);
    await other.goto("progress/");
    await expect(other.locator(".saved-edits li")).toHaveCount(1);
    const dataTransfer = await other.evaluateHandle((text) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([text], "ada.json"));
      dropped.items.add(new File(["hello"], "notes.txt"));
      return dropped;
    }, exported);
    await other.getByRole("main").dispatchEvent("drop", { dataTransfer });
    await other.getByLabel("Path").selectOption("The whole course");
    await expect(other.locator(".colleagues tbody tr")).toContainText([`<b>Ada</b>1 of ${lessons.length}`]);
    await expect(other.locator(".notice.is-error")).toContainText("notes.txt is not valid JSON");
    await other.reload();
    await expect(other.locator(".saved-edits li")).toHaveCount(1);

    const input = other.locator("input[type=file]:not([multiple])");
    const choose = (name: string, buffer: Buffer) =>
      input.setInputFiles({ name, mimeType: "application/json", buffer });
    await choose("<b>cut</b>.json", Buffer.from(exported.slice(0, -20)));
    await expect(other.locator(".notice.is-error")).toContainText("<b>cut</b>.json");
    // From disk, because a buffer of this size takes seconds to hand over.
    const big = warmTest.info().outputPath("big.json");
    writeFileSync(big, exported.padEnd(10_500_000));
    await input.setInputFiles(big);
    await expect(other.locator(".notice.is-error")).toContainText("10 MB");
    await expect(other.getByText(`0 of ${lessons.length} exercises solved`)).toBeVisible();
    await choose("progress.json", Buffer.from(`\uFEFF${exported}`, "utf16le"));
    await expect(other.getByText(`1 of ${lessons.length} exercises solved`)).toBeVisible();
    await expect(other.locator(".saved-edits li")).toHaveCount(2);
    await other.close();
  },
);
