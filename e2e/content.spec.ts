import type { Page } from "@playwright/test";
import type { RecordedExercise } from "../lib/course/exercise";
import type { RecordedExample } from "../lib/course/page";
import { endingText } from "../lib/report/ending-text";
import { expectNoViolations } from "./support/axe";
import { at, pages, routes } from "./support/content";
import { type ExampleDriver, exampleOn, exerciseOn } from "./support/example";
import { expect, visit, warmTest as test } from "./support/test";

// Opening a page costs as much as any one of these checks, so they share a visit.
for (const route of routes) {
  const { examples = {}, exercise } = pages.find((page) => page.route === route) ?? {};

  test(`${route} passes axe, runs as it was recorded, and can be solved`, async ({ page }) => {
    // Without the build's bundles, the browser's own checker, tracer and bundler have to do all the work.
    // Twins keep theirs: Python's checker is slow, and python.spec.ts puts it to work.
    const twins = Object.values(examples).filter(({ id }) => id.endsWith(".py"));
    await page.route(
      ({ pathname }) =>
        pathname.includes("/engine/runs/") && !twins.some(({ prebuilt }) => pathname.endsWith(prebuilt)),
      (request) => request.fulfill({ body: "null" }),
    );
    await visit(page, at(route));
    await test.step("axe", () => expectAccessible(page));
    if (route === "/playground/") return;

    const all = Object.values(examples);
    await expect(page.locator("[data-example]:not([data-exercise])")).toHaveCount(all.length);
    for (const example of all) await test.step(example.id, () => expectAsRecorded(page, example));
    if (exercise) await test.step("the exercise", () => expectSolvable(page, exercise));
  });
}

/** The mouse really clicks, so a covered button fails. Finding it by its role would cost more than most runs. */
function press({ root }: ExampleDriver, name: RegExp) {
  return root.locator("button", { hasText: name }).click();
}

async function expectAccessible(page: Page) {
  if ((await page.locator("[data-example]").count()) > 0) await exampleOn(page).whenMonaco();
  for (const closed of await page.locator("details.python:not([open]) > summary").all()) await closed.click();
  await expectNoViolations(page);
}

async function expectAsRecorded(page: Page, { id, run, varies }: RecordedExample) {
  const example = exampleOn(page, id);
  const read = () =>
    example.root.evaluate((root) => ({
      state: root.dataset.state,
      // How often a sort compares is the engine's own affair.
      chain: [...root.querySelectorAll("[data-varies]")].reduce(
        (text, varying) => text.replace(varying.textContent, ""),
        root.querySelector(".chain-panel")!.textContent,
      ),
      output: root.querySelector("[role=log]")!.textContent,
      lines: [...root.querySelectorAll("[role=log] [data-level]")].map((line) => line.textContent),
    }));
  const recorded = await read();
  expect(recorded.state).toBe("recorded");

  await press(example, /^Run$/);
  await example.expectState(run.ending?.how === "finished" ? "finished" : "failed");
  if (varies) return expect(example.lines).toHaveCount(run.lines.length);
  await expect.poll(read, { intervals: [30, 100, 250] }).toMatchObject({
    lines: run.lines.map(({ text }) => text),
    output: expect.stringContaining(endingText(run.ending!) ?? ""),
    chain: recorded.chain,
  });
}

async function expectSolvable(page: Page, { solutionFiles, starter }: RecordedExercise) {
  const exercise = exerciseOn(page);
  const check = () => press(exercise, /^Check$/);
  await check();
  expect(await exercise.root.locator("[data-check=failed]").first().textContent()).toContain("Expected");

  for (const { name, text } of solutionFiles) {
    if (starter.files.length > 1) await exercise.root.getByRole("tab", { name, exact: true }).click();
    await exercise.setCode(text);
  }
  await check();
  await expect
    .poll(() => exercise.root.textContent(), { intervals: [100] })
    .toMatch(/(\d+) of \1 checks pass\. Solved\./);
  await expect(page.locator("nav [aria-current] [data-progress=solved]")).toBeAttached();
}
