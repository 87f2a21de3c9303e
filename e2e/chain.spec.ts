import { expectNoViolations } from "./support/axe";
import { openProgram } from "./support/example";
import { expect, warmTest as test } from "./support/test";

const query = `class Query {
  filters: string[] = [];
  where(filter: string) { this.filters.push(filter); return this; }
  clone() { return Object.assign(new Query(), this); }
  async count() { console.log("counting"); await null; return this.filters.length; }
}
const base = new Query();
const admins = base
  .where("active")
  .clone();
console.log("cloned");
admins.where("admin");
console.log("done");
`;

test("rows say what each link returned, and the picture shows what is shared", async ({ page }) => {
  const example = await openProgram(page, query);
  await example.run();
  const facts = await example.rows.evaluateAll((rows) => rows.map(({ dataset }) => [dataset.name, dataset.link]));
  expect(facts).toEqual([
    ["where", "same"],
    ["clone", "other"],
    ["where", "same"],
  ]);
  await expect(example.rows.locator("[data-warning]")).toHaveText([
    'base changed too: filters + "admin". A copy and its original share the array filters.',
  ]);
  await expect(example.root.locator(".view-lines .code-inlay").first()).toHaveText("Query");
  await expect(example.root.getByRole("group", { name: "Objects" })).toContainText(
    /Query #1 named base.*copied from Query #1.*shares filters with Query #1.*Query #2 named admins/,
  );
});

test("pointing at a row marks its code, and the reverse", async ({ page }) => {
  const example = await openProgram(page, `${query}// To point at`);
  await example.run();
  await example.whenMonaco();
  const code = example.root.locator(".view-line").getByText("clone", { exact: true }).last();
  await example.rows.nth(1).hover();
  await expect
    .poll(async () => (await example.root.locator(".code-mark").boundingBox())?.y)
    .toBeCloseTo((await code.boundingBox())!.y, -1);

  await example.root.locator(".view-line").getByText('"active"').hover();
  await expect(example.root.locator("[data-link].is-marked")).toContainText('.where("active")');
});

test("stepping by keyboard replays state and output", async ({ page }) => {
  const example = await openProgram(page, `${query}// To step through`);
  await example.run();
  const [source, copy] = ["Query #1", "Query #2"].map((label) => example.root.locator(`[data-object="${label}"]`));
  await example.root.getByRole("slider", { name: "Step" }).press("Home");
  await expect(source!).toContainText('["active"]');
  await expect(copy!).toBeHidden();
  await expect(example.lines.filter({ visible: true })).toHaveCount(0);

  await page.keyboard.press("ArrowRight");
  await expect(copy!).toBeVisible();
  await expect(example.lines.filter({ visible: true })).toHaveText(["cloned"]);

  await page.keyboard.press("End");
  await expect(source!).toContainText('["active", "admin"]');
  await expect(example.lines.filter({ visible: true })).toHaveText(["cloned", "done"]);
});

test("an async chain has a timeline, in order with the console", async ({ page }) => {
  const example = await openProgram(page, `${query.split("const base")[0]}console.log(await new Query().count());`);
  await example.run();
  await expect(example.root.getByRole("list", { name: "Timeline" }).getByRole("listitem")).toHaveText([
    "called .count()",
    "printed counting",
    "await .count()",
    "settled .count() with 0",
    "resumed with 0",
    "printed 0",
  ]);
});

test("steps that start at once overlap, and queued ones make a staircase", async ({ page }) => {
  const barsOf = async (step: string) => {
    const example = await openProgram(
      page,
      `const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));
      class Job { last: unknown; step(ms: number) { this.last = ${step}; return this; } }
      await new Job().step(30).step(10).last;`,
    );
    await example.run();
    const bars = example.root.locator("[data-lane=step] .lane-bar");
    await expect(bars).toHaveCount(2);
    const [first, second] = await bars.evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().toJSON()));
    return { overlap: first.right > second.left + 1, ratio: first.width / second.width };
  };
  expect((await barsOf("wait(ms)")).overlap).toBe(true);
  const queued = await barsOf("Promise.resolve(this.last).then(() => wait(ms))");
  expect([queued.overlap, queued.ratio > 2]).toEqual([false, true]);
});

test("a chain over records has gists, tables, and a picture that lights a path and plays the calls", async ({
  page,
}) => {
  const example = await openProgram(
    page,
    `const orders = [{ who: "Ada", total: 5, paid: true }, { who: "Bo", total: 7, paid: false }, { who: "Cy", total: 9, paid: true }];
const rows = orders.filter((o) => o.paid).map((o) => ({ ...o, tax: o.total / 5 })).toReversed();
const note = { verb: "GET", set(verb: string) { this.verb = verb; } };
note.set("7".padStart(4));`,
  );
  await example.run();
  const [filter, map] = await example.rows.all();
  await expect(filter!).toHaveAttribute("data-calls", "3");
  await map!.getByText("2 items · each gains tax").click();
  await expect(map!.locator("mark")).toHaveText(["1", "1.8"]);
  await map!.getByRole("button", { name: "{ tax, who, total, paid }[]" }).click();
  await expect(map!).toContainText("tax: number; who: string");
  // What is rendered, and not only what the DOM holds.
  expect(await example.root.locator("[data-name=set]").innerText()).toMatch(/undefined\s+verb "GET" → " {3}7"/);

  const picture = example.root.getByRole("figure", { name: "Flow of items" });
  const items = picture.locator(".flow-item");
  await items.first().focus();
  await expect(picture.locator(".flow-item.is-lit")).toHaveText(["Ada · true", "Ada · 5", "Ada · 1", "Ada"]);
  await page.keyboard.press("ArrowDown");
  await expect(picture.locator(".flow-caption")).toContainText("dropped by filter");
  await expectNoViolations(page);

  await picture.getByRole("slider").press("Home");
  await expect(items.filter({ visible: true })).toHaveCount(3);
  await page.keyboard.press("ArrowRight");
  await expect(items.filter({ visible: true })).toHaveCount(4);
});

test("a long program's chains are folded, but for the one under the cursor and one with a warning", async ({
  page,
}) => {
  const many = Array.from({ length: 40 }, (_, n) => `"w${n}".trim().at(0);`).join(" ");
  const example = await openProgram(page, `function last() { "last".trim().concat("!"); }\n${query}${many}\nlast();`);
  await example.run();
  await example.whenMonaco();
  const row = example.root.locator("[data-name=concat]");
  await expect(row).toBeHidden();
  await expect(example.root.locator("[data-warning]").last()).toBeVisible();
  await example.root.locator(".view-line").getByText("concat").click();
  await expect(row).toBeInViewport({ ratio: 0.9 });
});

test("code that has not run, or cannot, has rows with types", async ({ page }) => {
  const example = await openProgram(page, `declare const db: { all(): string[] };\ndb.all().join();`);
  const rows = example.root.locator("[data-unreached] > :first-child");
  await expect(rows).toHaveText([".all(): string[]", ".join(): string"]);
  await example.run("failed");
  await expect(rows).toHaveCount(2);
});

test("a loop shows its count, and a trace past its limit says so", async ({ page }) => {
  const looping = await openProgram(page, `const o = { a() { return this; } };\nfor (let i = 0; i < 1e6; i++) o.a();`);
  await looping.run();
  await expect(looping.rows).toContainText(["×1,000,000"]);

  const long = await openProgram(
    page,
    `const o = { a() { return this; } };\n${"o.a().a().a();\n".repeat(667)}console.log("ran on");`,
  );
  await long.run();
  await expect(long.root).toContainText("The trace was cut at 2,000 link records");
  await expect(long.lines).toHaveText(["ran on"]);
});
