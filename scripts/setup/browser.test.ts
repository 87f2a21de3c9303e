import path from "node:path";
import { expect, test, vi } from "vitest";
import { temporaryFolder, writeFiles } from "../server/fixtures/folder";
import { ensureBrowser, findBrowser } from "./browser.js";

vi.spyOn(console, "log").mockImplementation(() => {});

/** A machine on which nothing is really run: an installer that works just leaves a file. */
function fakeMachine(programs: string[], { isRoot = false, download = false, apt = true } = {}) {
  const root = temporaryFolder(Object.fromEntries(programs.map((name) => [name, ""])));
  const ran: string[] = [];
  const machine = {
    env: { PATH: path.join(root, "bin") } as Record<string, string>,
    isRoot,
    playwrightBrowser: () => path.join(root, "download/chrome"),
    run(program: string, args: string[]) {
      const command = program === "apt-get" ? `apt-get ${args[0]}` : `playwright ${args[1]}`;
      ran.push(command);
      if (command === "playwright install" && !download) return false;
      if (command === "playwright install") writeFiles(root, { "download/chrome": "" });
      if (command === "apt-get install" && !apt) return false;
      if (command === "apt-get install") writeFiles(root, { [`bin/${args.at(-1)}`]: "" });
      return true;
    },
  };
  return { machine, ran, at: (name: string) => path.join(root, name) };
}

test("the setting comes first, and a wrong one is an error", () => {
  const { machine, at } = fakeMachine(["mine", "bin/chromium"]);
  machine.env.CHROMIUM_PATH = at("mine");
  expect(findBrowser(machine)).toBe(at("mine"));
  machine.env.CHROMIUM_PATH = at("bin");
  expect(() => findBrowser(machine)).toThrow(/CHROMIUM_PATH .* not an executable/);
});

test.each([
  [["bin/google-chrome", "download/chrome"], {}, "bin/google-chrome", []],
  [["bin/chromium", "bin/chromium-headless-shell"], {}, "bin/chromium-headless-shell", []],
  [["download/chrome"], {}, "download/chrome", []],
  [["bin/apt-get"], { download: true }, "download/chrome", ["playwright install"]],
  [
    ["bin/apt-get"],
    { download: true, isRoot: true, apt: false },
    "download/chrome",
    ["apt-get update", "apt-get install", "apt-get install", "playwright install", "playwright install-deps"],
  ],
  [["bin/apt-get"], { isRoot: true }, "bin/chromium-headless-shell", ["apt-get update", "apt-get install"]],
])("with %j and %j, uses %s", (programs, options, browser, commands) => {
  const { machine, ran, at } = fakeMachine(programs, options);
  expect(ensureBrowser(machine)).toBe(at(browser));
  expect(ran).toEqual(commands);
});

test.each([
  [["bin/apt-get"], false],
  [[], true],
])("with %j and root %s, says what to do when the download fails", (programs, isRoot) => {
  const { machine, ran } = fakeMachine(programs, { isRoot });
  expect(() => ensureBrowser(machine)).toThrow(/set CHROMIUM_PATH/);
  expect(ran).toEqual(["playwright install"]);
});
