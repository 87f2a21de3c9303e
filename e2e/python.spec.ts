import { at, lessons } from "./support/content";
import { exampleOn, exerciseOn, openProgram } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, test, turnTo, visit, warmTest } from "./support/test";

const [first, second] = lessons.filter(({ twin }) => twin);
const recorded = Object.values(first!.examples).find(({ id }) => id.endsWith(".py"))!;
const edited = 'names = ["b", "a"].copy()\n#  ^?\nprint(names)\nnames.sort().copy()\n';

test("a twin is beside its idea, opens for the Python path, and fetches nothing until it is used", async ({ page }) => {
  await holdBack(page, "checker", "bundler");
  const twin = exampleOn(page, recorded.id);
  const fetched: string[] = [];
  await page.route(/engine\/python/, (route) => void fetched.push(route.request().url()));

  await page.goto(at(second!.route));
  await exerciseOn(page).whenLive();
  await expect(page.locator(".python [data-example]").first()).toBeHidden();
  await turnTo(page, "/progress/");
  await page.getByRole("link", { name: /^Follow.*Coming from Python/ }).click();
  await expect(page.locator(".python [data-example]").first()).toBeVisible();

  await page.goto(at(first!.route));
  await twin.whenMonaco();
  await twin.expectState("recorded");
  await expect(twin.lines).toHaveText(recorded.run.lines.map(({ text }) => text));
  await expect(twin.rows.first()).toBeVisible();
  const headings = await page.locator("article h2").allTextContents();
  expect(headings.findIndex((text) => text.includes("In Python"))).toBeLessThan(
    headings.findIndex((text) => text.includes("Recap")),
  );
  await twin.root.locator(".view-line", { hasText: "def" }).getByText("split_title").hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText("Run or edit");
  expect(fetched).toEqual([]);

  await twin.setCode(edited);
  await expect.poll(() => fetched).not.toEqual([]);
  await holdBack(page, "editor");
  await page.reload();
  await twin.expectState("idle");
  expect(await twin.copied()).toBe(edited);
});

// In order in one tab, so that Python starts once.
warmTest.describe("running Python", () => {
  warmTest.describe.configure({ mode: "default" });

  warmTest("an edited twin runs, and has types, problems and a link", async ({ page }) => {
    await visit(page, at(first!.route));
    await page.locator(".python summary").first().click();
    const twin = exampleOn(page, recorded.id);
    await twin.setCode(edited);
    await expect(twin.lines).toHaveText(["['b', 'a']"], { timeout: 120_000 });
    await expect(twin.output).toContainText(
      `AttributeError: 'NoneType' object has no attribute 'copy' at ${recorded.files[0]!.name}:4`,
    );
    await expect(await twin.panel("Types")).toContainText("names: list[str]");
    await twin.panel("Problems");
    await expect(twin.problems).toHaveAttribute("data-code", "reportAttributeAccessIssue");
    expect(await twin.copied("Share")).toContain("/playground/#python/");
  });

  warmTest("Python in the playground imports its own files, and outlives a loop and a recursion", async ({ page }) => {
    const playground = await openProgram(page, {
      "main.py": "from cart import Cart\nprint(Cart().add('tea').add('jam').items)\n",
      "cart.py": "class Cart:\n    items = ()\n    def add(self, item):\n        self.items += (item,)\n",
    });
    await playground.whenLive();
    await playground.button("Run").click();
    await expect(playground.root).toHaveAttribute("data-state", "failed", { timeout: 120_000 });
    await playground.panel("Problems");
    await playground.button("Quick fix: Return self").click();
    await expect(playground.lines).toHaveText(["('tea', 'jam')"]);

    await playground.setCode("prices = [3, 1, 2]\nprices.sort(key=lambda price: -price)\nprint(prices)\n");
    await expect(playground.lines).toHaveText(["[3, 2, 1]"]);
    await expect((await playground.panel("Chain")).locator('[data-name="sort"]')).toHaveAttribute("data-calls", "3");

    await playground.setCode("print('looping')\nwhile True: pass\n");
    await expect(playground.lines).toHaveText(["looping"]);
    await playground.button("Stop").click();
    await playground.expectState("stopped");

    await playground.setCode(
      "class Proxy:\n    def __getattr__(self, name):\n        return self.target\nProxy().go()\n",
    );
    await expect(playground.output).toContainText(/RecursionError: .* at main.py:3 at main.py:4/, { timeout: 60_000 });

    await playground.focusEditor();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("'a'.upp");
    await expect(page.locator(".suggest-widget")).toContainText("upper");
  });
});
