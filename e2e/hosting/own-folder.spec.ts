import { cpSync, existsSync, readFileSync, renameSync } from "node:fs";
import path from "node:path";
import { exampleOn, exerciseOn, openProgram } from "../support/example";
import { whenKept } from "../support/offline";
import { expect, test as base } from "../support/test";
import { startPlainHost } from "./plain-host";
import { ProjectCopy, Scratch } from "./project-copy";

const basePath = "/learn";

/** A checkout, and apart from it a team's folder and the one that it builds into. */
interface Team {
  project: ProjectCopy;
  home: Scratch;
  /** Runs a command of the checkout from the team's home, on its course. */
  npm(script: string, ...args: string[]): ReturnType<Scratch["run"]>;
}

const test = base.extend<{ host: Awaited<ReturnType<typeof startPlainHost>> }, { team: Team }>({
  team: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const [project, home] = [await ProjectCopy.create(), new Scratch()];
      const npm: Team["npm"] = (script, ...args) =>
        home.run("npm", ["--prefix", project.root, "run", script, "--", "--content", "our course", ...args]);
      try {
        project.borrowDependencies();
        await project.commit();
        await npm("new-lesson", "retries");
        cpSync("e2e/hosting/fixtures/own-course", home.path("our course"), { recursive: true });
        home.write("our course/node_modules/@acme/.keep", "");
        renameSync(home.path("our course/mail-package"), home.path("our course/node_modules/@acme/mail"));
        home.write("our site/CNAME", "learn.acme.test");
        await npm("build", "--out", "our site", "--base-path", basePath);
        await use({ project, home, npm });
      } finally {
        project.remove();
        home.remove();
      }
    },
    { scope: "worker", timeout: 900_000 },
  ],
  async host({ team }, use) {
    const host = await startPlainHost(team.home.path("our site"), basePath);
    await use(host);
    host.close();
    expect(host.missed).toEqual([]);
  },
  baseURL: ({ host }, use) => use(host.url),
  serviceWorkers: "allow",
  allowedErrors: /ERR_CONNECTION_REFUSED|ERR_FAILED|fetching the script/,
});

test("the folder is laid over the stock course, and the checkout is as it was", async ({ page, host, team }) => {
  await page.goto("./");
  await expect(page).toHaveTitle(/^Acme Academy/);
  await expect(page.locator(".course-list li").first()).toContainText("Sending mail");
  await expect(page.locator(".course-list li").last()).toContainText("Retries");

  const addresses = new Set([host.url]);
  for (const address of addresses) {
    const response = await page.request.get(address);
    expect(response.status(), address).toBe(200);
    const links = [...(await response.text()).matchAll(/<a [^>]*href="(\/[^"#]*)/g)];
    for (const [, link] of links) addresses.add(new URL(link!, address).href);
  }
  expect(addresses).toContain(`${host.url}lessons/return-this/`);
  expect([...addresses].filter((address) => /clone-on-write|recipes/.test(address))).toEqual([]);

  expect(await team.project.changes()).toEqual([]);
  expect(existsSync(team.project.path("out"))).toBe(false);
  expect(team.home.read("our site/CNAME")).toBe("learn.acme.test");
  expect(team.home.read("our site/third-party-notices.txt")).toContain("@acme/mail 2.1.0");
  await expect(
    team.home.run("git", ["grep", "--no-index", "-lF", path.basename(team.home.root), "our site"]),
  ).rejects.toMatchObject({ code: 1, stdout: "" });
});

test("their packages have types, diffs, warnings and rules, in examples, exercises and the playground", async ({
  page,
  team,
}) => {
  await page.goto("lessons/mail/");
  const example = exampleOn(page);
  await example.run();
  await expect(example.lines).toHaveText(["[ 'ada@acme.test' ] [ 'active' ]"]);
  await expect(example.root.locator('[data-name="to"]')).toHaveAttribute("data-link", "same");
  await expect(example.root.locator('[data-name="to"]')).toContainText("recipients");
  await expect(example.root.locator('[data-name="where"]')).toHaveAttribute("data-link", "other");

  const exercise = exerciseOn(page);
  await exercise.setCode(team.home.read("our course/lessons/05-acme/10-mail/exercise/solution.ts"));
  await exercise.button("Check").click();
  await expect(exercise.root).toContainText("checks pass. Solved.");

  const playground = await openProgram(
    page,
    `import { Message } from "@acme/mail";
const base = new Message();
const ada = base.to("ada");
const bob = base.to(7);
const eve = base.clone().to("eve");
console.log(ada.recipients, bob.recipients, eve.recipients);`,
  );
  await playground.run();
  await expect(playground.root.locator("[data-warning]").first()).toBeVisible();
  await playground.panel("Problems");
  await expect(playground.root.locator('[data-code="TS2345"]')).toHaveAttribute("data-line", "4");
  await expect(playground.root.locator('[data-code="reused-builder"]').first()).toBeVisible();
});

test("a picture and a download work under the sub-path, and offline after one visit", async ({ page, host }) => {
  await page.goto("lessons/mail/");
  await expect(page.getByRole("note")).toContainText("Warning");
  await expect(page.getByRole("link", { name: "the basics" })).toHaveAttribute("href", "/learn/lessons/return-this/");
  expect(await page.content()).not.toContain("between authors");
  await whenKept(page, /mail\/$/, /flow\.svg/, /rows\.csv/, /\.css$/);
  host.close();
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

  await page.reload();
  await exampleOn(page).whenLive();
  await expect(page.getByRole("img", { name: /outbox/ })).toHaveJSProperty("naturalWidth", 800);
  const saving = page.waitForEvent("download");
  await page.getByRole("link", { name: "the sample rows" }).click();
  const saved = await saving;
  expect(saved.suggestedFilename()).toBe("rows.csv");
  expect(readFileSync(await saved.path(), "utf8")).toContain("ada@acme.test");
});

test("a package that calls Node as it loads fails the build, which names the import and leaves the site alone", async ({
  team,
}) => {
  const [file, stamp] = ["our course/node_modules/@acme/mail/index.js", team.home.read("our site/build-stamp.json")];
  const original = team.home.read(file);
  team.home.write(file, `import { connect } from "node:net";\nconnect(25);\n${original}`);
  const { stderr } = await team.npm("build", "--out", "our site").catch((error) => error);
  team.home.write(file, original);
  expect(stderr).toMatch(/site\.json:\d+: [^]*@acme\/mail[^]*node:net/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(team.home.read("our site/build-stamp.json")).toBe(stamp);
});
