import type { Request } from "@playwright/test";
import { readCases } from "../lib/engine/fixtures/programs";
import { copyProgram } from "../lib/reader/copy/copy-text";
import { at, lessons } from "./support/content";
import { exampleOn, openProgram } from "./support/example";
import { compilers } from "./support/workers";
import { holdBack, saveData } from "./support/first-visit";
import { expect, test, visit, warmTest } from "./support/test";

const lesson = lessons.find(({ examples }) => Object.values(examples)[0]?.types.queries.length)!;
const [recorded] = Object.values(lesson.examples);

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("an example shows its code, its types and its output", async ({ page }) => {
    await page.goto(at(lesson.route));
    const example = exampleOn(page);
    await example.expectState("recorded");
    await expect(example.root.locator("pre .t-keyword").first()).toBeVisible();
    await expect(example.root.locator(".code-answer").first()).toContainText(
      recorded!.types.queries[0]!.text.slice(0, 20),
    );
    await expect(example.lines).toHaveText(recorded!.run.lines.map(({ text }) => text));
    await expect(example.button("Run")).toBeHidden();
  });
});

test("Monaco takes over with every word in its place and its colour", async ({ page }) => {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/engine/editor.*", (route) => held.then(() => route.continue()));
  await holdBack(page, "checker", "bundler");
  await page.goto(at(lesson.route));
  const example = exampleOn(page);
  await example.whenLive();

  const measure = (selector: string) =>
    example.root.evaluate((root, selector) => {
      const lines = [...root.querySelectorAll(selector)].sort(
        (a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top,
      );
      const words = lines.flatMap((line) => {
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        const found = [];
        for (let node = walker.nextNode(); node; node = walker.nextNode()) {
          for (const word of node.textContent!.matchAll(/\w+/g)) {
            const range = new Range();
            range.setStart(node, word.index);
            range.setEnd(node, word.index + 1);
            const { left, top } = range.getBoundingClientRect();
            found.push({ word: word[0], left, top, colour: getComputedStyle(node.parentElement!).color });
          }
        }
        return found;
      });
      return { height: root.clientHeight, words };
    }, selector);

  const before = await measure("pre .line:not(.line-fold, .line-folded)");
  release();
  await example.whenMonaco();
  await page.evaluate(() => scrollTo(0, 0));
  const near = (value: number) => expect.closeTo(value, -0.3);
  expect(before.words.length).toBeGreaterThan(20);
  await expect
    .poll(() => measure(".view-line"))
    .toEqual({
      height: before.height,
      words: before.words.map((word) => ({ ...word, left: near(word.left), top: near(word.top) })),
    });
});

warmTest("types and output follow an edit, and it runs by itself", async ({ page }) => {
  await visit(page, at(lesson.route));
  const example = exampleOn(page);
  await example.setCode(`const size = [1].length;\n//    ^?\nconsole.log(size);`);
  await expect(example.root.locator(".view-lines .code-answer")).toHaveText(["const size: number"]);
  await expect(example.lines).toHaveText(["1"]);

  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("End");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(".toFixed(2);");
  await expect(example.root.locator(".view-lines .code-answer")).toHaveText("const size: string");
  await expect(await example.panel("Types")).toContainText("const size: string");
  await expect(example.lines).toHaveText(["1.00"]);
});

warmTest("the editor has hovers, completions, parameter hints and squiggles", async ({ page }) => {
  const example = await openProgram(
    page,
    `class Cart {\n  /** Adds one item. */\n  add(item: string) { return this; }\n}\nconst cart = new Cart();\n`,
  );
  await example.whenMonaco();
  await example.root.locator(".view-line").getByText("add", { exact: true }).hover();
  await expect(page.locator(".monaco-hover").first()).toContainText(/Cart\.add\(item: string\): this.*Adds one item/s);

  await example.focusEditor();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("cart.");
  await expect(page.locator(".suggest-widget .monaco-list-row")).toHaveText([/^add/]);
  await page.keyboard.press("Tab");
  await page.keyboard.type("(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("add(item: string): Cart");
  await page.keyboard.type("1");
  await expect(example.root.locator(".squiggly-error")).toBeVisible();
  await expect(example.problems).toHaveAttribute("data-code", "TS2345");
});

warmTest("a problem leads to its code, in another file too, and to its lesson", async ({ page }) => {
  const example = await openProgram(page, {
    "main.ts": `import "./cart";\nconsole.log("ran");`,
    "cart.ts": `\nPromise.resolve().missing;`,
  });
  await example.run();
  await expect(example.lines).toHaveText(["ran"]);
  await example.whenMonaco();
  await example.panel("Problems");
  await expect(example.problems).toHaveAttribute("data-line", "2");
  await expect(example.problems.getByRole("link")).toHaveAttribute("href", /why-async-breaks-chains/);
  await example.problems.click({ position: { x: 200, y: 12 } });
  await expect(example.root.getByRole("tab", { name: "cart.ts" })).toHaveAttribute("aria-selected", "true");
  await expect(example.root.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("then");
  await expect(example.problems).toHaveCount(0);
});

warmTest("a rule has a squiggle, and a quick fix in Problems and in the editor", async ({ page }) => {
  const source = `class Cart {\n  add(): Cart {\n    return this;\n  }\n}`;
  const example = await openProgram(page, source);
  await expect(example.root.locator(".squiggly-warning")).toBeVisible();
  await example.panel("Problems");
  await expect(example.problems).toHaveAttribute("data-code", "prefer-this-return");
  await example.button(/^Quick fix/).click();
  await expect(example.problems).toHaveCount(0);
  expect(await example.copied()).toBe(source.replace("(): Cart", "(): this"));

  await example.button("Reset").click();
  await example.problems.getByRole("button", { name: "Line 2" }).click();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("this");
  await page.keyboard.press("Enter");
  await expect(example.problems).toHaveCount(0);
});

warmTest("every case prints what Node prints", async ({ page }) => {
  for (const { name, text, out } of readCases()) {
    const example = await openProgram(page, text);
    await example.run();
    expect((await example.lines.allTextContents()).map((line) => `${line}\n`).join(""), name).toBe(out);
  }
});

warmTest("errors point to their TypeScript line", async ({ page }) => {
  for (const [source, message] of [
    [`type A = 1;\n\nthrow new Error("now");`, /Uncaught Error: now\s*at main.ts:3/],
    [`\nsetTimeout(() => { throw new Error("later"); });`, /Uncaught Error: later\s*at main.ts:2/],
    [`\n\n\nPromise.reject(new Error("dropped"));`, /Unhandled rejection: Error: dropped\s*at main.ts:4/],
    [
      `const o = { async f() { throw new Error("linked"); } };\no.f();`,
      /Unhandled rejection: Error: linked\s*at main.ts:1/,
    ],
    [`\nconst = 1;`, /Could not run: .*at main.ts:2/],
    [`import pad from "left-pad"; pad();`, /Cannot import "left-pad".*kysely.*at main.ts:1/],
    [`await new Promise(() => {});`, /can never settle/],
  ] as const) {
    const example = await openProgram(page, source);
    await example.run("failed");
    await expect(example.output).toContainText(message);
  }
});

test("the plain field tidies a paste, and its own Undo brings the original back", async ({ page, context }) => {
  await holdBack(page, "editor", "checker", "bundler");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(at(lesson.route));
  const field = exampleOn(page).root.locator("textarea");
  const pasted = "```ts\nconsole.log(“tea”);\n```";
  await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
  await field.press("ControlOrMeta+a");
  await field.press("ControlOrMeta+v");
  await expect(field).toHaveValue(`console.log("tea");\n`);
  await field.press("ControlOrMeta+z");
  await expect(field).toHaveValue(pasted);
});

warmTest("Copy gives the program, and Reset can be undone", async ({ page }) => {
  await visit(page, at(lesson.route));
  const example = exampleOn(page);
  const { text: original } = copyProgram({ ...recorded!, original: recorded!.files });
  expect(await example.copied()).toBe(original);
  const mine = `console.log("mine");\t \n\n`;
  await example.setCode(mine);
  await example.expectState("finished");
  await example.button("Reset").click();
  await example.expectState("recorded");
  expect(await example.copied()).toBe(original);
  await example.button("Undo").click();
  expect(await example.copied()).toBe(mine);
});

warmTest("examples share their workers but not their names, and fetch no package unasked", async ({ page }) => {
  const fetched: string[] = [];
  const note = (request: Request) => fetched.push(request.url());
  page.on("request", note);
  await visit(page, at(lesson.route));
  const [first, second] = [exampleOn(page, 0), exampleOn(page, 1)];
  await first.setCode(`const secret = 1; Object.assign(globalThis, { secret });`);
  await first.expectState("finished");
  await second.setCode(`console.log(typeof secret);`);
  await expect(second.lines).toHaveText(["undefined"]);
  await expect(second.problems).toHaveAttribute("data-code", "TS2304");
  await expect.poll(() => compilers(page)).toEqual(["The type checker"]);
  page.off("request", note);
  expect(fetched.filter((url) => /kysely|zod|neverthrow/.test(url))).toEqual([]);
  expect(fetched.filter((url) => url.startsWith("http") && !url.startsWith("http://127.0.0.1"))).toEqual([]);
});

test("an unedited example runs with no compiler, and Save-Data fetches none", async ({ page }) => {
  await saveData(page);
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(at(lesson.route));
  await exampleOn(page).run(/finished|failed/);
  await expect(exampleOn(page).lines).toHaveCount(recorded!.run.lines.length);
  expect(fetched.filter((url) => /engine\/(wasm|checker|editor)/.test(url))).toEqual([]);
});

warmTest("the page scrolls past an editor", async ({ page }) => {
  await visit(page, at(lesson.route));
  const example = exampleOn(page);
  await example.whenMonaco();
  await example.root.locator(".view-lines").hover();
  const before = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
});
