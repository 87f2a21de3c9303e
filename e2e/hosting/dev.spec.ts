import { renameSync, rmSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { exampleOn } from "../support/example";
import { startPlainHost } from "./plain-host";
import { ProjectCopy, Scratch } from "./project-copy";
import { RunningCommand } from "./running-command";

const lesson = "content/lessons/10-house-style/10-validation";
const cleanUps: (() => unknown)[] = [];

test.afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

test("npm run dev follows the content in an open page", async ({ page }) => {
  const project = await ProjectCopy.create();
  cleanUps.push(() => project.remove());
  project.borrowDependencies();
  await project.useTeamContent();
  await project.commit();
  // Next's development server asks the npm registry for its latest version. This one has nothing to tell.
  project.write(".cache/registry/404.html", "");
  const registry = await startPlainHost(project.path(".cache/registry"), "");
  cleanUps.push(registry.close);
  const own = new Scratch();
  cleanUps.push(() => own.remove());
  const dev = new RunningCommand(project.root, "npm", ["run", "dev", "--", "--port", "0", "--content", own.root], {
    npm_config_registry: registry.url,
  });
  cleanUps.push(() => dev.stop());

  /** Saves as many editors do, by renaming a new file over the old one. */
  function edit(name: string, from: string, to: string) {
    project.write("saving", project.read(`${lesson}/${name}`).replace(from, to));
    renameSync(project.path("saving"), project.path(`${lesson}/${name}`));
  }
  const example = exampleOn(page);
  await page.goto(`${await dev.address()}lessons/validation/`);
  await example.run();

  await test.step("prose", async () => {
    edit("lesson.mdx", "gatekeeper", "doorman");
    await expect(page.getByText("doorman")).toBeVisible();
  });

  await test.step("an example, saved twice", async () => {
    edit("schema.ts", "Zoë", "Ada");
    await expect(example.lines).toHaveText(["Ada"]);
    edit("schema.ts", "Ada", "Grace");
    await expect(example.lines).toHaveText(["Grace"]);
    await example.run();
    await expect(example.lines).toHaveText(["Grace"]);
  });

  await test.step("a mistake in an example is printed, and shown", async () => {
    edit("schema.ts", "const name", "const name: number");
    await expect.poll(() => dev.output).toContain("schema.ts:3: Undeclared TS2322");
    await expect(example.root).toContainText(/name:\snumber/);
    await expect(await example.panel("Problems")).toContainText("TS2322");
    edit("schema.ts", "const name: number", "const name");
    await expect(example.problems).toHaveCount(0);
  });

  await test.step("a page that cannot be shown is printed, and keeps its last version", async () => {
    edit("lesson.mdx", "schema.ts", "gone.ts");
    await expect.poll(() => dev.output).toMatch(/lesson\.mdx:10: <Example> needs gone\.ts[^]*keeps the last version/);
    await page.reload();
    await example.run();
    edit("lesson.mdx", 'gone.ts" />', 'schema.ts" />\n\nMended.');
    await expect(page.getByText("Mended.")).toBeVisible();
  });

  await test.step("a lesson that comes and goes", async () => {
    await project.run("npm", ["run", "new-lesson", "--", "retries"]);
    const link = page.getByRole("navigation", { name: "Course" }).getByRole("link", { name: "Retries" });
    await link.click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Retries");
    await exampleOn(page, 1).run();
    await page.goBack();
    await expect(page.getByText("Mended.")).toBeVisible();
    rmSync(project.path("content/lessons/10-house-style/30-retries"), { recursive: true });
    await expect(link).toHaveCount(0);
  });

  await test.step("a replacement in the team's folder, with a picture", async () => {
    const replacement = "lessons/house-style/validation";
    own.write(`${replacement}/a.svg`, '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"/>');
    own.write(`${replacement}/lesson.mdx`, "---\ntitle: Ours\ndescription: Ours.\n---\n\n![A square](a.svg)\n");
    await expect(page.getByRole("img", { name: "A square" })).toHaveJSProperty("naturalWidth", 30);
  });

  await dev.stop();
  expect(await project.changes()).toEqual([` M ${lesson}/lesson.mdx`, ` M ${lesson}/schema.ts`]);
});
