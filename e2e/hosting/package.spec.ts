import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { course } from "../support/content";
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

async function pack() {
  const { stdout } = await project.run("npm", ["pack", "--pack-destination", user.root]);
  // npm's own banner comes first. Scripts read the name from the end, and the build must print nothing there.
  const lines = stdout.split("\n").filter((line) => line && !line.startsWith(">"));
  expect(lines).toEqual([expect.stringMatching(/^return-this-[\d.]+\.tgz$/)]);
  return user.path(lines[0]!);
}

/** Runs the installed command with the project gone, and edits a program in the site that it serves. */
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
}

test("the tarball holds the whole of a fresh build, and needs nothing else", async ({ page }) => {
  project.borrowDependencies();
  cpSync("out", project.path("out"), { recursive: true });
  const tarball = await pack();
  expect(existsSync(project.path(".next")), "it was built again").toBe(false);

  await user.run("npm", ["install", "--global", "--prefix", user.root, tarball]);
  const installed = user.path(`${globalFolders.packages}/return-this`);
  const filesIn = (folder: string) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => statSync(`${folder}/${name}`).isFile());
  expect(filesIn(`${installed}/out`).sort()).toEqual(filesIn("out").sort());
  expect(existsSync(`${installed}/node_modules`)).toBe(false);
  await expectWorkingSite(page, user.path(`${globalFolders.commands}/return-this`), course.title);
});

test("npm pack refuses faulty content, and replaces a stale build", async ({ page }) => {
  project.borrowDependencies();
  cpSync("out", project.path("out"), { recursive: true });
  await project.useTeamContent();
  const playground = project.read("content/playground/main.ts");
  project.write("content/playground/main.ts", "const count: string = 1;");
  await expect(pack()).rejects.toThrow("main.ts:1: Undeclared TS2322");

  project.write("content/playground/main.ts", playground);
  await user.run("npm", ["install", await pack()]);
  await expectWorkingSite(page, user.path("node_modules/.bin/return-this"), "Acme Academy");
});

test("an install from a git URL builds the site", async ({ page }) => {
  await project.useTeamContent();
  await project.commit();
  await user.run("npm", ["install", `git+${pathToFileURL(project.root)}`]);
  await expectWorkingSite(page, user.path("node_modules/.bin/return-this"), "Acme Academy");
});
