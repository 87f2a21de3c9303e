import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CommandError } from "../server/command.js";
import { projectRoot, run } from "./project.js";

/**
 * What the search depends on, so that tests can fake it.
 * @typedef {object} Machine
 * @property {Record<string, string | undefined>} env
 * @property {boolean} isRoot
 * @property {() => string | undefined} playwrightBrowser Where Playwright keeps its download.
 * @property {typeof run} run
 */

// A headless shell starts and draws in about two thirds of the time.
const browserNames = [
  "chromium-headless-shell",
  "chrome-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const playwrightCli = path.join(projectRoot, "node_modules", "@playwright", "test", "cli.js");

/** @type {Machine} */
const thisMachine = {
  env: process.env,
  isRoot: process.getuid?.() === 0,
  playwrightBrowser() {
    try {
      return createRequire(import.meta.url)("@playwright/test").chromium.executablePath();
    } catch {
      // Playwright is not installed yet, or has no browser for this platform.
      return undefined;
    }
  },
  run,
};

/**
 * The executable of a Chromium that is already here, if there is one.
 * @returns {string | undefined}
 */
export function findBrowser({ env, playwrightBrowser } = thisMachine) {
  if (env.CHROMIUM_PATH) {
    if (isExecutable(env.CHROMIUM_PATH)) return path.resolve(env.CHROMIUM_PATH);
    throw new CommandError(`CHROMIUM_PATH is set to ${env.CHROMIUM_PATH}, which is not an executable file.`);
  }
  return findOnPath(browserNames, env) ?? [playwrightBrowser()].find(isExecutable);
}

/** Finds a Chromium, or installs one. Playwright's download comes last: where it is blocked, it tries five times. */
export function ensureBrowser(machine = thisMachine) {
  const browser = findBrowser(machine) ?? installFromDebian(machine) ?? downloadWithPlaywright(machine);
  if (browser) return browser;
  throw new CommandError(
    "The browser tests need Chromium or Chrome, and none could be found or installed. " +
      "Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to its executable.",
  );
}

/** @param {Machine} machine */
function downloadWithPlaywright(machine) {
  console.log("No browser found. Downloading Playwright's Chromium…");
  if (!machine.run(process.execPath, [playwrightCli, "install", "--no-shell", "chromium"])) return undefined;
  // A bare container lacks the libraries that the download needs.
  if (canUseApt(machine)) machine.run(process.execPath, [playwrightCli, "install-deps", "chromium"]);
  return findBrowser(machine);
}

/** @param {Machine} machine */
function installFromDebian(machine) {
  if (!canUseApt(machine)) return undefined;
  console.log("No browser found. Installing Debian's headless Chromium…");
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  // One unreachable source fails the update, though the package may still install.
  machine.run("apt-get", ["update"], env);
  // Older releases have no headless shell.
  ["chromium-headless-shell", "chromium"].some((name) =>
    machine.run("apt-get", ["install", "--yes", "--no-install-recommends", name], env),
  );
  return findBrowser(machine);
}

/** @param {Machine} machine */
function canUseApt({ isRoot, env }) {
  return isRoot && findOnPath(["apt-get"], env) !== undefined;
}

/**
 * @param {string[]} names
 * @param {Machine["env"]} env
 */
function findOnPath(names, env) {
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => path.resolve(folder, name))).find(isExecutable);
}

/** @param {string | undefined} file */
function isExecutable(file) {
  if (!file) return false;
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
