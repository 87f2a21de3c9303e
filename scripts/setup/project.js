import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { fileURLToPath } from "node:url";
import { CommandError } from "../server/command.js";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

/** The folder in which the installed package works, below the one where it is run. */
export const workspaceName = ".return-this";

/** Left by an `npm pack` or `npm install` that started this script. They would misdirect an npm that it starts. */
const outerNpmSettings = ["npm_package_resolved", "npm_config_dry_run", "npm_config_global", "npm_config_location"];

/**
 * @param {string} program
 * @param {Record<string, string>} [extraEnv]
 */
function optionsFor(program, extraEnv) {
  // npm, Next and Vitest each choose the right NODE_ENV, and misbehave under one set for something else.
  const { NODE_ENV, ...env } = { ...process.env, ...extraEnv };
  for (const name of outerNpmSettings) delete (/** @type {Record<string, unknown>} */ (env)[name]);
  return {
    cwd: projectRoot,
    env: /** @type {NodeJS.ProcessEnv} */ (env),
    stdio: /** @type {const} */ ("inherit"),
    // On Windows npm is a batch file, which only a shell can start.
    shell: program === "npm" && process.platform === "win32",
  };
}

/**
 * Runs a program in the project, with its output on the terminal, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [extraEnv]
 */
export function run(program, args, extraEnv) {
  return spawnSync(program, args, optionsFor(program, extraEnv)).status === 0;
}

/** @param {string[]} args */
const stopped = (args) => new CommandError(`Stopped: "npm ${args.join(" ")}" failed.`);

/** @param {string[]} args */
export function npm(...args) {
  if (!run("npm", args)) throw stopped(args);
}

/**
 * As `npm`, but other work can go on meanwhile.
 * @param {string[]} args
 * @param {boolean} [yields] It gets only the processor time that other work leaves.
 */
export async function npmAlongside(args, yields = false) {
  const child = spawn("npm", args, optionsFor("npm"));
  if (yields) lowerPriority(child);
  const [status] = await once(child, "exit");
  if (status !== 0) throw stopped(args);
}

/** @param {import("node:child_process").ChildProcess} child */
export function lowerPriority({ pid }) {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_LOW);
  } catch {
    // It has ended already, or the system does not allow this.
  }
}
