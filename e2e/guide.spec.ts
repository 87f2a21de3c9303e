import type { Page } from "@playwright/test";
import { at, lessons, pages } from "./support/content";
import { exampleOn } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, phone, test, visit, warmTest } from "./support/test";

const asking = "lessons/how-chains-evaluate/wrong-order.ts";
const folded = "lessons/shallow-copies/own-headers.ts";
const sorting = "lessons/shared-builders/sort.ts";
const addressOf = (id: string) => id.replace(/[^/]+$/, "");
const explanationOn = (page: Page) => page.locator(".explanation p").first();
const textOf = (id: string) =>
  lessons.flatMap(({ examples }) => Object.values(examples)).find((example) => example.id === id)!.files[0]!.text;

warmTest("a question hides every result until it is answered, and says why a wrong choice tempts", async ({ page }) => {
  await visit(page, addressOf(asking));
  const example = exampleOn(page, asking);
  await example.whenMonaco();
  const question = example.root.locator("[data-predict]");
  const results = [
    example.output,
    example.rows,
    ...[".code-inlay", ".squiggly-error", ".declaration"].map((name) => example.root.locator(name)),
  ];
  for (const result of results) await expect(result.first()).toBeHidden();
  await expect(question.getByText("only trim is called")).toBeHidden();
  await expect(explanationOn(page)).toBeHidden();
  expect(await page.getByRole("main").ariaSnapshot()).not.toContain("wrong-order");
  await expect(example.root.getByRole("textbox")).not.toHaveValue(/@/);
  const numbers = (await example.root.locator(".line-numbers").allTextContents()).map(Number);
  expect(Math.max(...numbers)).toBe(new Set(numbers.filter(Boolean)).size);

  await example.button("ten-quick-suppers").click();
  await expect(question).toContainText("Not quite");
  await expect(question.getByText("only trim is called")).toBeVisible();
  await expect(example.button("Uncaught TypeError")).toBeVisible();
  for (const result of [...results, explanationOn(page)]) await expect(result.first()).toBeVisible();
  expect(await example.root.getAttribute("aria-label")).toContain("wrong-order.ts");

  await visit(page, "progress/");
  await page.getByRole("link", { name: /^Ask me again/ }).click();
  await expect(question).toHaveAttribute("data-predict", "open");
  await example.button("Uncaught TypeError").click();
  await visit(page, "progress/");
  await expect(page.getByText("A question that you get wrong")).toBeVisible();
});

test("before any script has loaded, an answer is remembered and a URL opens the explanation", async ({ page }) => {
  await page.route("**/chunks/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  const example = exampleOn(page, asking);
  await page.goto(addressOf(asking));
  for (const hidden of [explanationOn(page), example.root.locator(".declaration").first()])
    await expect(hidden).toBeHidden();
  await page.evaluate(() => location.assign("#why-wrong-order-ts"));
  await expect(explanationOn(page)).toBeVisible();
  await expect(example.output).toBeHidden();

  const answer = JSON.stringify({ version: 1, value: { choice: "ten-quick-suppers", at: 1 } });
  await page.evaluate(([id, text]) => localStorage.setItem(`return-this::answer:${id}`, text!), [asking, answer]);
  await page.goto(addressOf(asking));
  for (const shown of [explanationOn(page), example.output, page.getByText("only trim is called")])
    await expect(shown).toBeVisible();
});

warmTest("on paper a lesson has every file and explanation, and no controls", async ({ page }) => {
  const { route, examples } = lessons.find(({ slug }) => slug === "shared-builders")!;
  await visit(page, at(route));
  await exampleOn(page).whenLive();
  await page.emulateMedia({ media: "print" });
  try {
    const { files } = examples["shared-base.ts"]!;
    await expect(exampleOn(page).root.locator(".printed-files .file-name")).toHaveText(files.map(({ name }) => name));
    for (const shown of [explanationOn(page), exampleOn(page).output]) await expect(shown).toBeVisible();
    await expect(page.locator(".button, nav, textarea").filter({ visible: true })).toHaveCount(0);
  } finally {
    await page.emulateMedia({ media: null });
  }
});

warmTest("Show me, running and editing each lift the cover", async ({ page }) => {
  const example = exampleOn(page, asking);
  for (const act of [() => example.uncover(), () => example.run("failed"), () => example.setCode("console.log(1);")]) {
    await visit(page, addressOf(asking));
    await expect(example.output).toBeHidden();
    await act();
    await expect(example.output).toBeVisible();
    await expect(explanationOn(page)).toBeVisible();
    await visit(page, "progress/");
    await page.evaluate(() => localStorage.clear());
  }
});

warmTest("a suggested change keeps the reader's edits, or gives them back", async ({ page }) => {
  await visit(page, addressOf(sorting));
  const example = exampleOn(page, sorting);
  const button = page.getByRole("button", { name: "change both calls to toSorted" });
  const mine = `${textOf(sorting)}console.log("mine.sort(");\n`;
  await example.setCode(mine);
  await button.click();
  await expect(button).toHaveAttribute("aria-pressed", "true");
  await expect(example.lines).toContainText(["as entered: [ 250, 40, 90 ]", "mine.sort("]);
  await expect(example.root.locator(".line-changed")).toHaveCount(2);
  await expect(example.root).toContainText("your edits are kept");
  await example.button("Undo").click();
  expect(await example.copied()).toBe(mine.replace("// @warns reused-builder\n", ""));

  await example.setCode("// All mine");
  await button.click();
  await expect(example.lines).toContainText(["as entered: [ 250, 40, 90 ]"]);
  await expect(example.root).toContainText(/all three lines are right.*Another version of your code is kept/);
  await button.click();
  expect(await example.copied()).toBe("// All mine");
  await expect(example.root).not.toContainText("Another version");
});

test("folds and marks stay in place when Monaco takes over, and Copy gives the whole file", async ({ page }) => {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/engine/editor.*", (route) => held.then(() => route.continue()));
  await holdBack(page, "checker", "bundler");
  await page.goto(addressOf(folded));
  const example = exampleOn(page, folded);
  expect(await example.copied()).toBe(textOf(folded));

  const measure = (selector: string) =>
    example.root.locator(".code-editor").evaluate((editor, selector) => {
      const { top, height } = editor.getBoundingClientRect();
      const shown = (name: string) =>
        [...editor.querySelectorAll(name)]
          .filter((line) => line.checkVisibility({ visibilityProperty: true }))
          .map((line) => [Math.round(line.getBoundingClientRect().top - top), line.textContent.match(/\w+/)?.[0]])
          .sort((a, b) => Number(a[0]) - Number(b[0]));
      return { height, lines: shown(selector), marks: shown(".line-changed").map(([y]) => y) };
    }, selector);

  const before = await measure(".line");
  expect(before.marks).toHaveLength(3);
  expect(before.lines.map(([, word]) => word)).not.toContain("timeoutMs");
  release();
  await example.whenMonaco();
  await expect.poll(() => measure(".view-line")).toEqual(before);
  await example.button(/^Show \d+ lines, as in example.ts/).click();
  await expect(example.root.locator(".view-line")).toHaveCount(textOf(folded).split("\n").length);
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a tap in folded code opens it, and types where it landed", async ({ page }) => {
    await holdBack(page, "checker", "bundler");
    await page.goto(addressOf(folded));
    const example = exampleOn(page, folded);
    await example.whenLive();
    await example.root
      .locator("pre")
      .getByText("private", { exact: true })
      .tap({ position: { x: 1, y: 5 } });
    await page.keyboard.type("/**/");
    await expect(example.root.getByRole("textbox")).toHaveValue(textOf(folded).replace("private", "/**/private"));
    await expect(example.button(/^Show \d+ lines/)).toHaveCount(0);
  });
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("nothing is covered, folded or held back", async ({ page }) => {
    await page.goto(addressOf(folded));
    const hidden = page.locator(".choice-reason, .line, [data-level], .panel, .without-script");
    await expect(page.locator("[data-predict] .choice-reason")).toHaveCount(3);
    await expect(explanationOn(page)).toBeVisible();
    await expect(page.locator("article > :not(details)").locator(hidden).filter({ visible: false })).toHaveCount(0);
  });
});

test.describe("in a window of 1366 × 768", () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  test("nine examples in ten fit, and none has a hole beside its panels", async ({ page }) => {
    await page.route("**/chunks/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    await page.goto(at(lessons[0]!.route));
    const sizes = [];
    for (const { route } of pages) {
      // The pages share their styles and fonts, so only the body need change.
      await page.evaluate(async (address) => {
        document.body.innerHTML = /<body[^>]*>(.*)<\/body>/s.exec(await (await fetch(address)).text())![1]!;
        await document.fonts.ready;
      }, route);
      // The page's own styles do the uncovering, so it needs no script.
      const found = await page.locator("[data-example]").evaluateAll((examples) =>
        examples.map((example) => {
          example.closest("details")?.setAttribute("open", "");
          const covered = example.clientHeight;
          example.querySelector(".is-covered")?.classList.remove("is-covered");
          example.querySelector("[data-predict]")?.setAttribute("data-predict", "answered");
          const bottom = (name: string) => example.querySelector(name)!.getBoundingClientRect().bottom;
          const hole = bottom(".example-side") - Math.max(bottom(".example-main"), bottom(".output-body"));
          const height = Math.max(covered, example.clientHeight);
          return { id: example.getAttribute("data-example"), height, hole };
        }),
      );
      sizes.push(...found);
    }
    const tooTall = sizes.filter(({ height }) => height > 768);
    expect(sizes.length).toBeGreaterThan(100);
    expect(tooTall.length, JSON.stringify(tooTall)).toBeLessThanOrEqual(sizes.length / 10);
    expect(sizes.filter(({ hole }) => hole > 300)).toEqual([]);
  });
});
