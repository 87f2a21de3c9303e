import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { exampleOn } from "../support/example";
import { globalFolders } from "./command-line";
import { ProjectCopy, Scratch } from "./project-copy";
import { RunningCommand } from "./running-command";

let project: ProjectCopy;
let user: Scratch;

test.beforeEach(async () => {
  project = await ProjectCopy.create();
  user = new Scratch();
  user.write("package.json", "{}");
});

test.afterEach(() => {
  project.remove();
  user.remove();
});

/** Runs the installed command with the project gone, edits a program in the site that it serves, and starts a course. */
async function expectWorkingSite(page: Page, command: string, title: string) {
  project.remove();
  expect((await user.run(command, ["--help"])).stdout).toContain("--port");
  const server = new RunningCommand(user.root, command, ["--port", "0", "--host", "127.0.0.1"]);
  try {
    await page.goto(`${await server.address()}playground/`);
    await expect(page).toHaveTitle(`Playground · ${title}`);
    const example = exampleOn(page);
    await example.setCode('const words = "a b".split(" ");\nconsole.log(words);');
    await expect(example.lines).toHaveText(["[ 'a', 'b' ]"]);
    await expect(await example.panel("Types")).toContainText("words: string[]");
  } finally {
    await server.stop();
  }
  await user.run(command, ["init", "."]);
  expect((await user.run(command, ["check"])).stdout).toContain("No faults.");
}

test("npm pack refuses faulty content, and replaces a stale build", async ({ page }) => {
  project.borrowDependencies();
  cpSync("out", project.path("out"), { recursive: true });
  await project.useTeamContent();
  const playground = project.read("content/playground/main.ts");
  project.write("content/playground/main.ts", "const count: string = 1;");
  await expect(project.pack(user.root)).rejects.toThrow("main.ts:1: Undeclared TS2322");

  project.write("content/playground/main.ts", playground);
  await user.run("npm", ["install", "--global", "--prefix", user.root, await project.pack(user.root)]);
  await expectWorkingSite(page, user.path(`${globalFolders.commands}/return-this`), "Acme Academy");
});

test("an install from a git URL builds the site", async ({ page }) => {
  await project.useTeamContent();
  await project.commit();
  await user.run("npm", ["install", `git+${pathToFileURL(project.root)}`]);
  await expectWorkingSite(page, user.path("node_modules/.bin/return-this"), "Acme Academy");
});
