import type { Page } from "@playwright/test";
import { encodeShareUrl } from "../lib/reader/share/encode";
import { exampleOn, openProgram } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, phone, test } from "./support/test";
import { compilers } from "./support/workers";

// A touch screen never fetches Monaco, which none of these needs.
test.use(phone);

function engineRequests(page: Page) {
  const names: string[] = [];
  page.on("request", (request) => names.push(...(/(?<=\/engine\/)[^.]+/.exec(request.url()) ?? [])));
  return names;
}

test("a page starts the compilers when it is idle, and fetches no package unasked", async ({ page }) => {
  const fetched = engineRequests(page);
  await page.goto("lessons/real-libraries/");
  await expect(exampleOn(page).root).toContainText('from "');
  await expect.poll(() => compilers(page)).toEqual(["The type checker"]);
  await expect.poll(() => [...new Set(fetched)].sort()).toEqual(["checker", "sandbox", "wasm"]);
});

test("files and packages run before the bundler arrives, and keep their panels for the visit", async ({ page }) => {
  await holdBack(page, "bundler");
  const example = await openProgram(page, {
    "main.ts": 'import { due } from "./due.js";\nconsole.log(due.plus({ days: 1 }).toISODate());',
    "due.ts": 'import { DateTime } from "luxon";\nexport const due = DateTime.utc(2024, 2, 28);',
  });
  await example.run();
  await expect(example.lines).toHaveText(["2024-02-29"]);

  await page.getByRole("button", { name: "Python", exact: true }).click();
  await expect(example.root).toHaveAttribute("data-example", "playground/python");
  await page.goBack();
  await expect(example.lines).toHaveText(["2024-02-29"]);

  await example.button("Add file").click();
  await page.getByLabel("File name").fill("more");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("tab", { name: "more.ts" })).toBeVisible();
  await example.expectState("finished");
  await expect(example.root.locator("[data-name=plus]")).toHaveAttribute("data-link", "other");
});

test("a starter shows its output and rows before any script arrives, and the page takes that HTML over", async ({
  page,
}) => {
  let letThrough!: () => void;
  const isLetThrough = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route(/\/engine\//, () => {});
  await page.route(/\/_next\/.*\.js$/, (route) => isLetThrough.then(() => route.continue()));
  await page.goto("playground/#starter/lodash", { waitUntil: "commit" });
  const example = exampleOn(page, "starters/lodash");
  await expect(example.lines.first()).toBeVisible();
  await expect(example.rows.first()).toBeVisible();
  await expect(page.locator("[data-example]")).toHaveCount(1);
  const painted = await example.rows.first().elementHandle();

  letThrough();
  await example.whenLive();
  await example.expectState("recorded");
  expect(await painted!.evaluate((row) => row.isConnected)).toBe(true);
  await page.getByLabel("Starters").selectOption("");
  await expect(exampleOn(page).root).toHaveAttribute("data-example", "playground");
});

test("a share link says that it is opening until the scripts arrive", async ({ page }) => {
  await page.route(/\/engine\/|\/_next\/.*\.js$/, () => {});
  await page.goto(`playground/${encodeShareUrl([{ name: "main.ts", text: "1;" }])}`, { waitUntil: "commit" });
  const notice = () => page.locator(".playground").evaluate((root) => getComputedStyle(root, "::before").content);
  await expect.poll(notice).toBe('"Opening the program…"');
  await expect(exampleOn(page).root).toBeHidden();
});

test("a Python link fetches none of TypeScript's tools, and runs before its checker arrives", async ({ page }) => {
  const fetched = engineRequests(page);
  await page.route(/engine\/pythonChecker/, () => {});
  const example = await openProgram(page, { "main.py": 'print(" a ".strip().upper())' });
  await example.run();
  await expect(example.lines).toHaveText(["A"]);
  await expect(example.rows).toHaveCount(2);
  await expect(example.root.getByRole("progressbar")).toHaveAccessibleName("Loading Python's type checker");
  await expect(example.root.getByRole("progressbar")).toHaveAttribute("value", "0");
  expect(fetched.filter((name) => !/^(python|tokenizer)/.test(name))).toEqual([]);
});
