import { exampleOn, openProgram } from "./support/example";
import { expect, visit, warmTest as test } from "./support/test";

const cart = `export class Cart {\n  add(item: string) {\n    return this;\n  }\n}\n`;
const main = `import { Cart } from "./cart";\nconst cart = new Cart().add("tea");\nconsole.log({ cart });\n`;

test("a name leads to its definition, in another file and in a package", async ({ page }) => {
  const example = await openProgram(page, { "main.ts": main, "cart.ts": cart });
  await example.whenMonaco();
  await example.root
    .locator(".view-line")
    .getByText("add", { exact: true })
    .click({ modifiers: ["ControlOrMeta"] });
  await expect(example.root.getByRole("tab", { name: "cart.ts" })).toHaveAttribute("aria-selected", "true");

  await openProgram(page, `import dayjs from "dayjs";\ndayjs().startOf("day");`);
  await example.root.locator(".view-line").getByText("startOf", { exact: true }).click();
  await page.keyboard.press("F12");
  const viewer = page.getByRole("dialog", { name: /Declarations in dayjs/ });
  await expect(viewer.locator(".view-lines")).toContainText("startOf(unit");
  await page.keyboard.press("Escape");
  await expect(viewer).toHaveCount(0);
});

test("renaming reaches a file that was never opened, and so do undo and redo", async ({ page }) => {
  const example = await openProgram(page, { "main.ts": main, "cart.ts": cart });
  await example.root.locator(".view-line").getByText("add", { exact: true }).click();
  await page.keyboard.press("F2");
  await expect(page.locator(".rename-box input")).toBeFocused();
  await page.keyboard.type("put");
  await page.keyboard.press("Enter");
  await expect(example.lines).toHaveText(["{ cart: Cart {} }"]);
  const methods = async () => (await example.copied()).match(/\b(add|put)\b/g);
  expect(await methods()).toEqual(["put", "put"]);
  await example.focusEditor();
  await page.keyboard.press("ControlOrMeta+z");
  expect(await methods()).toEqual(["add", "add"]);
  await example.focusEditor();
  await page.keyboard.press("ControlOrMeta+Shift+z");
  expect(await methods()).toEqual(["put", "put"]);

  await example.root.getByRole("tab", { name: "cart.ts" }).click();
  await example.copied();
  await example.button("Copy only the open file").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(cart.replace("add", "put"));
});

test("a fragment gets one message, an import from a library, and the compiler's fix for a typo", async ({ page }) => {
  const example = await openProgram(page, `console.log([dayjs(0).year()].fitler(Boolean));\n`);
  await expect(await example.panel("Chain")).toContainText("This code uses dayjs, which it does not define.");
  await expect(example.root).not.toContainText("after an error");
  await example.button(`Add import from "dayjs"`).click();
  await example.root.locator(".view-line").getByText("fitler", { exact: true }).click();
  await expect(example.problems).toHaveCount(1);
  await expect(example.problems).toHaveAttribute("data-code", "TS2551");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Change spelling to 'filter'");
  await page.keyboard.press("Enter");
  await expect(example.lines).toHaveText([/^\[ 19(69|70) \]$/]);
});

test("a paste is tidied, and one Undo brings it back; Python is offered its own draft", async ({ page }) => {
  const example = await openProgram(page, "1;");
  const pasted = "```ts\nconsole.log(“tea”);\n```";
  await example.setCode(pasted);
  await expect(example.lines).toHaveText(["tea"]);
  await expect(example.root).toContainText("Tidied the paste");
  await page.keyboard.press("ControlOrMeta+z");
  expect(await example.copied()).toBe(pasted);

  await example.setCode(">>> print(1)\n1\n");
  await example.button("Switch to Python").click();
  await expect(example.root.getByRole("tab", { name: "main.py" })).toBeVisible();
  expect(await example.copied()).toBe("print(1)\n# 1\n");
});

test("code can be formatted, folded, and searched and replaced", async ({ page }) => {
  const example = await openProgram(page, `if(true){\nconst tea=1\n//    ^?\n}`);
  await example.whenMonaco();
  await example.button("Format").click();
  await expect(example.root.locator(".view-lines")).toContainText("const tea = 1");
  await example.button("Find").click();
  await page.getByRole("textbox", { name: "Find" }).fill("tea");
  await page.getByRole("textbox", { name: "Replace" }).fill("bun");
  await page.getByRole("button", { name: /^Replace All/ }).click();
  expect(await example.copied()).toBe(`if (true) {\n  const bun = 1\n//      ^?\n}`);
  await page.getByRole("button", { name: /^Close/ }).click();
  await example.root.locator(".codicon-folding-expanded").first().click({ force: true });
  await expect(example.root.locator(".view-lines")).not.toContainText("bun = 1");
});

test("Tab indents, Escape then Tab leaves, and Ctrl+S stays in the page", async ({ page }) => {
  const example = await openProgram(page, "1;");
  await example.focusEditor();
  await expect(example.root).toContainText("Escape then Tab leaves");
  const field = example.root.getByRole("textbox", { name: /^Code of/ });
  await page.keyboard.press("Tab");
  await expect(field).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(field).not.toBeFocused();
  expect(await example.copied()).toBe("  1;");
  const isLeftToBrowser = await page.evaluate(() =>
    document.body.dispatchEvent(
      new KeyboardEvent("keydown", { key: "s", ctrlKey: true, cancelable: true, bubbles: true }),
    ),
  );
  expect(isLeftToBrowser).toBe(false);
  await expect(example.root).toContainText("saved in this browser");
});

test("panes are resized by dragging and by keys", async ({ page }) => {
  const example = await openProgram(page, "1;");
  const side = example.root.locator(".example-side");
  const { x, y } = (await side.boundingBox())!;
  await page.mouse.move(x, y + 200);
  await page.mouse.down();
  await page.mouse.move(x - 200, y + 200);
  await page.mouse.up();
  expect((await side.boundingBox())!.x).toBeCloseTo(x - 200, -1);
  const height = async () => (await example.root.locator(".output").boundingBox())!.height;
  const before = await height();
  await page.getByRole("separator", { name: "Height of the output" }).press("ArrowUp");
  expect(await height()).toBeGreaterThan(before);
});

test("at 200% zoom, the code and its output are on screen together", async ({ page }) => {
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 640, height: 360 });
  await visit(page, "playground/");
  const example = exampleOn(page);
  await expect(example.button("Run")).toBeInViewport();
  await expect(example.lines.first()).toBeInViewport();
  await page.setViewportSize(size);
});

test("starters and each language keep their own edits", async ({ page }) => {
  await visit(page, "playground/");
  const example = exampleOn(page);
  await example.setCode(`console.log("draft");`);
  await expect(example.lines).toHaveText(["draft"]);
  await page.getByRole("combobox", { name: "Starters" }).selectOption("dayjs");
  await expect(example.root).toHaveAttribute("data-example", "starters/dayjs");
  await example.expectState("recorded");
  await expect(example.problems.first()).toHaveAttribute("data-code", "discarded-result");

  await example.button("Python").click();
  await expect(example.root.getByRole("tab", { name: "main.py" })).toBeVisible();
  const buffer = Buffer.from(`console.log("opened");`);
  await page.locator("input[type=file]").setInputFiles({ name: "opened.js", mimeType: "text/plain", buffer });
  await expect(example.button("TypeScript")).toHaveAttribute("aria-pressed", "true");
  await expect(example.root.getByRole("tab", { name: "opened.js" })).toBeVisible();
  await example.button("Switch to it").click();
  expect(await example.copied()).toBe(`console.log("draft");`);

  await example.run();
  await example.button("Python").click();
  await example.button("TypeScript").click();
  await page.getByRole("link", { name: "Recipes" }).first().click();
  await expect(page.getByRole("heading", { name: "Recipes", level: 1 })).toBeVisible();
  await page.goBack();
  await expect(example.lines).toHaveText(["draft"]);
});

test("a pasted program is split at its file names", async ({ page }) => {
  await visit(page, "playground/");
  const example = exampleOn(page);
  await example.setCode(`// @filename: cart.ts\n${cart}// @filename: app.ts\n${main}`);
  await expect(example.root.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText(["app.ts", "cart.ts"]);
  await expect(example.lines).toHaveText(["{ cart: Cart {} }"]);
});
