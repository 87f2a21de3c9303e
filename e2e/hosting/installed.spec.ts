import { cpSync, existsSync, lstatSync, readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectNoViolations } from "../support/axe";
import { course } from "../support/content";
import { exampleOn, exerciseOn } from "../support/example";
import { expect, test as base } from "../support/test";
import { startPlainHost } from "./plain-host";
import { ProjectCopy, Scratch } from "./project-copy";
import { RunningCommand } from "./running-command";

const pnpm = ["--yes", "pnpm@10.34.10"];

const test = base.extend<{ team: Scratch }, { tarball: string }>({
  tarball: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const [project, shelf] = [await ProjectCopy.create(), new Scratch()];
      try {
        project.borrowDependencies();
        cpSync("out", project.path("out"), { recursive: true });
        const tarball = await project.pack(shelf.root);
        expect(existsSync(project.path(".next")), "a fresh site was built again").toBe(false);
        project.remove();
        await use(tarball);
      } finally {
        project.remove();
        shelf.remove();
      }
    },
    { scope: "worker", timeout: 900_000 },
  ],
  // eslint-disable-next-line no-empty-pattern -- as above
  async team({}, use) {
    const team = new Scratch();
    team.write("package.json", "{}");
    await use(team);
    team.remove();
  },
});

/** Every file and folder below this one, with the time of its last change. Symbolic links are not followed. */
function stateOf(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => {
    const stats = lstatSync(`${folder}/${name}`);
    return [`${folder}/${name} ${stats.mtimeMs}`, ...(stats.isDirectory() ? stateOf(`${folder}/${name}`) : [])];
  });
}

async function whileRunning(page: Page, server: RunningCommand, use: (address: string) => Promise<void>) {
  try {
    await use(await server.address());
    // An open page would go on fetching its compilers from a server that has gone.
    await page.goto("about:blank");
  } finally {
    await server.stop();
  }
}

test("with npm, a team goes from an empty project to a site, and node_modules is untouched", async ({
  page,
  team,
  tarball,
}) => {
  await team.run("npm", ["install", "--save-dev", tarball]);
  const installed = stateOf(team.path("node_modules"));
  for (const name of ["monaco-editor", "kysely", "eslint", "vitest"])
    expect(existsSync(team.path(`node_modules/${name}`)), name).toBe(false);
  const command = team.path("node_modules/.bin/return-this");

  await whileRunning(page, new RunningCommand(team.root, command, ["--port", "0"]), async (address) => {
    await page.goto(address);
    await expect(page).toHaveTitle(new RegExp(`^${course.title}`));
  });

  await team.run(command, ["init", "course"]);
  const npm = (...args: string[]) => team.run("npm", ["--prefix", "course", "run", ...args]);
  await npm("new-lesson", "retries");
  expect((await npm("check")).stdout).toContain("No faults.");
  await npm("build");
  expect(team.read("course/out/third-party-notices.txt")).toMatch(/kysely[^]*monaco-editor[^]*pyodide/);

  const preview = new RunningCommand(team.path("course"), command, ["preview", "--port", "0"]);
  await whileRunning(page, preview, async (address) => {
    await page.goto(`${address}lessons/retries/`);
    const exercise = exerciseOn(page);
    await exercise.setCode(team.read("course/lessons/90-our-lessons/20-retries/exercise/solution.ts"));
    await exercise.button("Check").click();
    await expect(exercise.root).toContainText("checks pass. Solved.");
  });

  team.write("course/lessons/90-our-lessons/20-retries/fix.ts", "const count: string = 1;");
  await expect(npm("check", "retries")).rejects.toThrow("fix.ts:1: Undeclared TS2322");
  expect(stateOf(team.path("node_modules"))).toEqual(installed);
});

test.describe(() => {
  // The development server starts afresh under an open page.
  test.use({ allowedErrors: /WebSocket|net::ERR_|Failed to fetch/ });

  test("with pnpm, a team makes the site its own, and dev follows its SDK", async ({ page, team, tarball }) => {
    await team.run("npx", [...pnpm, "add", "--save-dev", tarball]);
    const command = team.path("node_modules/.bin/return-this");
    await team.run(command, ["init", "."]);
    expect(team.read(".github/workflows/course.yml")).toContain("pnpm install");
    cpSync("e2e/hosting/fixtures/branded-course", team.root, { recursive: true });
    const installed = stateOf(team.path("node_modules"));
    await team.run(command, ["build", "--base-path", "/learn"]);

    const engine = readdirSync(team.path("out/engine"));
    expect(engine.filter((name) => /^(python|kysely|zodCode.*js$)/.test(name))).toEqual([
      expect.stringMatching(/^zod/),
    ]);
    expect(team.read("out/third-party-notices.txt")).not.toMatch(/^(pyodide|kysely) /m);
    expect(team.read("out/sitemap.xml")).toContain("<loc>https://learn.acme.test/learn/lessons/invoices/</loc>");

    const host = await startPlainHost(team.path("out"), "/learn");
    const example = exampleOn(page);
    try {
      await page.goto(`${host.url}lessons/invoices/`);
      const canonical = "https://learn.acme.test/learn/lessons/invoices/";
      await expect(page.locator('link[rel="canonical"]')).toHaveAttribute("href", canonical);
      await expect(page.locator('meta[property="og:title"]')).toHaveAttribute("content", /^Listing invoices/);
      await expect(page.locator('meta[property="og:image"]')).toHaveAttribute("content", /test\/learn\/preview\.png$/);
      await expect(page.locator(".site-title img")).toHaveJSProperty("naturalWidth", 32);
      await expect(page.getByRole("link", { name: "Handbook" })).toBeVisible();
      await expect(page.getByRole("link", { name: "Edit this page" })).toHaveAttribute(
        "href",
        "https://git.acme.test/course/edit/main/lessons/05-acme/10-invoices/lesson.mdx",
      );
      await expect(page.getByText("A set-up file runs")).toBeVisible();
      await example.setCode(team.read("lessons/05-acme/10-invoices/overdue.ts").replace("overdue", "paid"));
      await expect(example.lines).toHaveText(["[ 'paid' ]"]);
      await expectNoViolations(page);
      await example.button("Reset").click();

      await page.goto(`${host.url}libraries/`);
      await expect(page.getByRole("cell", { name: "@acme/billing" })).toBeVisible();

      await page.goto(`${host.url}playground/#draft/python`);
      await expect(page.getByText("This site runs TypeScript only")).toBeVisible();
      await expect(page.getByRole("button", { name: "Python" })).toHaveCount(0);
      await example.setCode(`import { z } from "zod";
const response = await fetch("https://api.acme.test/?status=draft");
console.log(z.array(z.string()).parse(await response.json()));`);
      await expect(example.lines).toHaveText(["[ 'draft' ]"]);
    } finally {
      host.close();
    }
    expect(host.missed).toEqual([]);

    // Next's development server asks the npm registry for its latest version. This one has nothing to tell.
    const registry = await startPlainHost(team.path("out"), "/registry");
    const dev = new RunningCommand(team.root, command, ["dev", "--port", "0", "--host", "127.0.0.1"], {
      npm_config_registry: registry.url,
    });
    await whileRunning(page, dev, async (address) => {
      await page.goto(`${address}lessons/invoices/`);
      await example.run();
      team.write(
        "sdk/index.ts",
        team.read("sdk/index.ts").replace("Invoices(status)", "Invoices(status.toUpperCase())"),
      );
      await expect(example.lines).toHaveText(["[ 'OVERDUE' ]"], { timeout: 180_000 });
      await example.run();
      await expect(example.lines).toHaveText(["[ 'OVERDUE' ]"]);
    }).finally(registry.close);
    expect(stateOf(team.path("node_modules"))).toEqual(installed);
  });
});
