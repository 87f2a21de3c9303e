import type { Page } from "@playwright/test";
import { expectNoViolations } from "./support/axe";
import { at, lessons, routes } from "./support/content";
import { exampleOn, exerciseOn } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, phone, test, turnTo, visit, warmTest } from "./support/test";

const short = lessons.find(({ slug }) => slug === "return-this")!;

// content.spec.ts runs axe on each page as it opens.

test("axe finds nothing on the page for a missing address", async ({ page }) => {
  await page.goto("404.html");
  await expectNoViolations(page);
});

test("the axe check finds one faint colour, bare link or fixed spacing in a long page, though it passed before", async ({
  page,
}) => {
  await holdBack(page, "editor", "checker", "bundler");
  await page.goto(at(short.route));
  await expectNoViolations(page);
  await page.addStyleTag({ content: ".kicker { color: #ccc !important }" });
  const bare =
    '<p style="letter-spacing: 0 !important">A sentence with <a href="#" style="color: #333; text-decoration: none">a link</a> in it.</p>';
  await page.locator(".kicker").evaluate((kicker, html) => kicker.insertAdjacentHTML("afterend", html), bare);
  await expect(expectNoViolations(page)).rejects.toThrow(
    /avoid-inline-spacing.*color-contrast: <p class=.?"kicker.*link-in-text-block/s,
  );
});

warmTest("axe finds nothing in results, hints, the solution, each panel or search", async ({ page }) => {
  await visit(page, at(short.route));
  const exercise = exerciseOn(page);
  await exercise.setCode(
    `${short.exercise!.starter.files[0]!.text}\nconsole.warn(1); await Promise.resolve(1).then(String); missing();`,
  );
  for (const name of ["Check", /^Show hint/, "Show solution"]) await exercise.button(name).click();
  await expect(exercise.root.locator("[data-check]").first()).toBeVisible();
  await exercise.expectState("failed");
  await exercise.button("Next step").click();
  await exampleOn(page, 0).panel("Problems");
  await exampleOn(page, 1).panel("Types");
  await expectNoViolations(page);
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.type("clone");
  await expect(page.getByRole("dialog").getByRole("link").first()).toBeVisible();
  await expectNoViolations(page);
});

warmTest("a lesson's exercise can be solved by keyboard alone, and Tab leaves the editor", async ({ page }) => {
  const lesson = short;
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, at(lesson.route));
  await exampleOn(page).whenMonaco();
  const exercise = exerciseOn(page);
  const pressUntilFocused = async (key: string, target: ReturnType<Page["locator"]>) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses, "the focus is trapped").toBeLessThan(200);
      await page.keyboard.press(key);
    }
  };

  await pressUntilFocused("Tab", exercise.root.getByRole("textbox"));
  await expect(exercise.root).toContainText("Tab leaves the editor");
  await page.evaluate((text) => navigator.clipboard.writeText(text), lesson.exercise!.solutionFiles[0]!.text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await pressUntilFocused("Shift+Tab", exercise.button("Check"));
  await page.keyboard.press("Enter");
  await expect(exercise.root.getByRole("status").filter({ hasText: "Solved." })).toBeVisible();
  await pressUntilFocused("Tab", page.getByRole("link", { name: /^Next/ }));
});

test.describe("on a phone", () => {
  test.use(phone);

  test("every page fits 360 px", async ({ page }) => {
    await holdBack(page, "checker", "bundler");
    await page.goto("./");
    for (const route of routes) {
      await turnTo(page, route);
      await page
        .locator("details.python")
        .evaluateAll((all) => all.forEach((details) => details.setAttribute("open", "")));
      expect(await page.evaluate(() => document.documentElement.scrollWidth), route).toBe(360);
    }
  });

  test("a plain text field gives output, types, the chain and the exercise", async ({ page }) => {
    const lesson = short;
    await page.goto("./");
    await page.getByRole("link", { name: "Start the course" }).tap();
    await page.getByRole("button", { name: "Contents" }).tap();
    await page.getByRole("navigation", { name: "Course" }).getByRole("link", { name: lesson.title, exact: true }).tap();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(lesson.title);

    const example = exampleOn(page);
    await example.root.getByRole("textbox").fill(`const words = "a b".split(" ");\n//    ^?\nconsole.log(words);`);
    await expect(example.lines).toHaveText(["[ 'a', 'b' ]"]);
    await expect(example.root.locator(".code-answer")).toHaveText("const words: string[]");
    await expect(example.rows).toHaveAttribute("data-link", "other");

    const exercise = exerciseOn(page);
    await exercise.root
      .locator(".line")
      .last()
      .evaluate((line) => line.scrollIntoView({ block: "center" }));
    await expect(exercise.button("Check")).toBeInViewport({ ratio: 1 });
    await exercise.button("Check").tap();
    await expect(exercise.root.locator(".first-failure dd").first()).toBeInViewport();

    await exerciseOn(page).root.getByRole("textbox").fill(lesson.exercise!.solutionFiles[0]!.text);
    await exerciseOn(page).button("Check").tap();
    await expect(exerciseOn(page).root).toContainText("Solved.");
    await expect(page.locator(".monaco-editor")).toHaveCount(0);
    await expectNoViolations(page);
  });
});
