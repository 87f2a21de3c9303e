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
