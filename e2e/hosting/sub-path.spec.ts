import { exampleOn, exerciseOn } from "../support/example";
import { expect, test as base } from "../support/test";
import { startPlainHost } from "./plain-host";
import { ProjectCopy } from "./project-copy";

const basePath = "/teams/acme";

const test = base.extend<{ host: Awaited<ReturnType<typeof startPlainHost>> }, { project: ProjectCopy }>({
  project: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const project = await ProjectCopy.create();
      try {
        project.borrowDependencies();
        await project.useTeamContent();
        await project.commit();
        await project.run("npm", ["run", "build", "--", "--base-path", basePath]);
        await use(project);
      } finally {
        project.remove();
      }
    },
    { scope: "worker", timeout: 900_000 },
  ],
  async host({ project }, use) {
    const host = await startPlainHost(project.path("out"), basePath);
    await use(host);
    host.close();
    expect(host.missed).toEqual([]);
  },
  baseURL: ({ host }, use) => use(host.url),
  serviceWorkers: "allow",
});

test("a team's content makes the whole site, and the build changes no tracked file", async ({ page, project }) => {
  await page.goto("./");
  await expect(page).toHaveTitle("Acme Academy · Chains at Acme");
  await expect(page.locator(".course-list li")).toHaveText([/Validation/, /Sending messages/]);
  await expect(page.locator("body")).not.toContainText("Return This");
  expect(await project.changes()).toEqual([]);
});

test("every link stays under the sub-path, and leads to a page", async ({ page, host }) => {
  const addresses = new Set([host.url]);
  for (const address of addresses) {
    expect(address.slice(0, host.url.length)).toBe(host.url);
    expect((await page.goto(address))!.status(), address).toBe(200);
    const links = await page.locator("a[href]").evaluateAll((all) => all.map((a) => (a as HTMLAnchorElement).href));
    for (const link of links) if (new URL(link).origin === new URL(address).origin) addresses.add(link.split("#")[0]!);
  }
  const expected = ["lessons/validation/", "lessons/messages/", "playground/", "progress/"];
  expect([...addresses]).toEqual(expect.arrayContaining(expected.map((route) => host.url + route)));
});

test("a path's link leads through its lessons without a reload", async ({ page, host }) => {
  await page.goto("./?path=first-week");
  await page.getByRole("link", { name: "Start your path: First week" }).click();
  await expect(page).toHaveURL(`${host.url}lessons/messages/`);
  await page.locator("a[rel=next]").click();
  await expect(page).toHaveURL(`${host.url}lessons/validation/`);
  await expect(page.locator("nav [aria-current=page]")).toContainText("Validation");
  await expect(page.getByText("schema — no exceptions")).toBeVisible();
  expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0]!.name)).toContain("?path=");
});

test("an edit that uses a package gets types and output, and can be shared", async ({ page, host, context }) => {
  await page.goto("lessons/validation/");
  const example = exampleOn(page);
  await example.run();
  await expect(example.lines).toHaveText(["Zoë"]);
  expect(await example.copied("Share")).toBe(`${host.url}lessons/validation/#example-schema`);

  await example.setCode(
    'import { z } from "zod";\nconst ages = z.number().array().parse([7]);\nconsole.log(ages, "é");',
  );
  await expect(example.lines).toHaveText(["[ 7 ] é"]);
  await expect(await example.panel("Types")).toContainText("ages: number[]");

  const link = await example.copied("Share");
  expect(link).toContain(`${host.url}playground/#code/`);
  const shared = exampleOn(await context.newPage());
  await shared.page.goto(link);
  await shared.expectState("idle");
  await shared.run();
  await expect(shared.lines).toHaveText(["[ 7 ] é"]);
});

test("the exercise that new-lesson made can be solved", async ({ page, project }) => {
  await page.goto("lessons/messages/");
  const exercise = exerciseOn(page);
  await exercise.setCode(project.read("templates/lesson/exercise/solution.ts"));
  await exercise.button("Check").click();
  await expect(exercise.root).toContainText("checks pass. Solved.");
});

test("search finds the team's words", async ({ page, host }) => {
  await page.goto("lessons/messages/");
  await exampleOn(page).whenLive();
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("gatekeeper");
  await page
    .getByRole("dialog")
    .getByRole("link", { name: /Validation/ })
    .click();
  await expect(page).toHaveURL(new RegExp(`^${host.url}lessons/validation/(#.*)?$`));
});

test.describe(() => {
  test.use({ allowedErrors: /status of 404/ });

  test("a wrong address gets the 404 page, which leads back", async ({ page, host }) => {
    expect((await page.goto("lessons/clone-on-write/"))!.status()).toBe(404);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
    await page.getByRole("link", { name: "the list of lessons" }).click();
    await expect(page).toHaveURL(`${host.url}#course`);
    expect(new Set(host.missed.splice(0))).toEqual(new Set([`${basePath}/lessons/clone-on-write/`]));
  });
});
