import { at, lessons } from "./support/content";
import { exerciseOn } from "./support/example";
import { expect, visit, warmTest as test } from "./support/test";

test("an exercise lists its checks at once, and takes an answer that imports the lesson's recipe", async ({ page }) => {
  const { route, exercise } = lessons.find(({ slug }) => slug === "forwarding-proxies")!;
  await visit(page, at(route));
  const driver = exerciseOn(page);
  const checks = driver.root.getByRole("list", { name: "Checks" }).getByRole("listitem");
  await expect(checks).toContainText(exercise!.listed.map(({ name }) => name));
  await expect(driver.root.locator("[data-check]")).toHaveCount(0);

  const starter = exercise!.starter.files[0]!.text;
  const answer = starter.replace("canvas = active", 'canvas = forward(() => active, ["circle", "list"])');
  await driver.setCode(`import { forward } from "./forward.js";\n${answer}`);
  await expect(driver.root.getByRole("tab", { name: "forward.ts" })).toBeVisible();
  await driver.button("Check").click();
  await expect(driver.root.locator("[data-check=passed]")).toHaveCount(exercise!.listed.length);
  await expect(driver.lines).toHaveText(["The logo has [ 'circle 5', 'circle 8' ]"]);
});

test("a solved bug hunt names its lessons, comes back solved, and is cleared by Reset", async ({ page }) => {
  const index = lessons.findIndex(({ slug }) => slug === "hunt-sales-report");
  const { route, exercise } = lessons[index]!;
  await visit(page, at(route));
  const driver = exerciseOn(page);
  const [ticks, bugs] = [driver.root.locator("[data-check]"), driver.root.locator(".afterword li:has(a)")];
  await driver.button("Show solution").click();
  await expect(driver.root.locator("caption")).toHaveText(exercise!.solutionFiles.map(({ name }) => name));
  await expect(driver.root.locator("ins [class^=t-]").first()).toBeVisible();
  await expect(bugs).toHaveCount(0);

  for (const { name, text } of exercise!.solutionFiles) {
    await driver.root.getByRole("tab", { name }).click();
    await driver.setCode(text);
  }
  await driver.button("Check").click();
  await expect(bugs).toHaveCount(3);
  await driver.root.getByRole("link", { name: /next lesson/ }).click();
  await expect(page).toHaveURL(new RegExp(lessons[index + 1]!.route));

  await page.goBack();
  await expect(driver.root).toContainText("checks pass. Solved.");
  await expect(ticks).toHaveCount(exercise!.listed.length);
  await driver.button("Reset").click();
  await expect(ticks).toHaveCount(0);
  await driver.button("Check").click();
  await expect(ticks).toHaveCount(exercise!.listed.length);
  await driver.button("Reset").click();
  await expect(ticks).toHaveCount(0);
});
