import { endingText } from "../lib/report/ending-text";
import { at, lessons, pages } from "./support/content";
import { exampleOn, exerciseOn } from "./support/example";
import { expect, visit, warmTest as test } from "./support/test";

for (const { route, examples } of pages) {
  test(`every example on ${route} does in the browser what was recorded`, async ({ page }) => {
    // Without the build's bundles, the browser's own checker, tracer and bundler have to do all the work.
    await page.route("**/engine/runs/*", (request) => request.fulfill({ body: "null" }));
    await visit(page, at(route));
    await expect(page.locator("[data-example]:not([data-exercise], [data-example$='.py'])")).toHaveCount(
      Object.keys(examples).length,
    );

    for (const { id, run, varies } of Object.values(examples)) {
      const example = exampleOn(page, id);
      await example.expectState("recorded");
      const chain = example.root.locator(".chain-panel");
      const recordedChain = await chain.textContent();

      await example.run(run.ending?.how === "finished" ? "finished" : "failed");
      await expect(example.lines).toHaveCount(run.lines.length);
      if (varies) continue;
      expect(await example.lines.allTextContents(), id).toEqual(run.lines.map(({ text }) => text));
      await expect(example.output).toContainText(endingText(run.ending!) ?? "");
      await expect.poll(() => chain.textContent(), id).toBe(recordedChain);
    }
  });
}

for (const { route, slug, exercise } of lessons) {
  if (!exercise) continue;
  test(`the exercise of ${slug} fails as it starts and passes when solved`, async ({ page }) => {
    await visit(page, at(route));
    const driver = exerciseOn(page);
    await driver.whenLive();
    await driver.button("Check").click();
    await expect(driver.root.locator("[data-check=failed]").first()).toContainText("Expected");

    await driver.setCode(exercise.solution);
    await driver.button("Check").click();
    await expect(driver.root).toContainText(/(\d+) of \1 checks pass\. Solved\./);
    await expect(page.locator("nav [aria-current] [data-progress=solved]")).toBeAttached();
  });
}
