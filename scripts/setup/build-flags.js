import { realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { normalizeBasePath } from "../server/base-path.js";
import { CommandError } from "../server/command.js";
import { projectRoot } from "./project.js";

/** Each flag stands for a variable, which is how it reaches Next and every other program that a command starts. */
const flags = {
  content: { variable: "RETURN_THIS_CONTENT", takes: "folder", help: "Your own course, laid over the stock one" },
  "base-path": { variable: "BASE_PATH", takes: "path", help: "Build for a sub-path, such as /team/course" },
  out: { variable: "RETURN_THIS_OUT", takes: "folder", help: "Where to write the site (default: out)" },
};

/** @typedef {keyof typeof flags} BuildFlag */

/**
 * How the user runs a command, up to its arguments.
 * @param {string} name
 */
export function commandFor(name) {
  return process.env.RETURN_THIS_COMMAND ? `${process.env.RETURN_THIS_COMMAND} ${name}` : `npm run ${name} --`;
}

/** @param {BuildFlag[]} names */
export function buildFlagsHelp(names) {
  return names.map((name) => `  ${`--${name} <${flags[name].takes}>`.padEnd(18)}  ${flags[name].help}`).join("\n");
}

/**
 * Moves the flags that shape a build from the command line to the environment, and leaves the rest.
 * @param {BuildFlag[]} names The ones that this command takes.
 * @param {{ makesContent?: boolean }} [options]
 */
export function takeBuildFlags(names, { makesContent = false } = {}, argv = process.argv, env = process.env) {
  for (const name of names) {
    const { variable, takes } = flags[name];
    const value = takeValue(name, argv, env) ?? env[variable];
    if (value === undefined) continue;
    env[variable] = value && takes === "folder" ? folderAt(`--${name}`, value, env) : value;
  }
  normalizeBasePath(env.BASE_PATH);

  const own = env.RETURN_THIS_CONTENT;
  if (own === path.join(realpathSync(projectRoot), "content")) delete env.RETURN_THIS_CONTENT;
  if (own && !makesContent && !statSync(own, { throwIfNoEntry: false })) {
    throw new CommandError(
      `There is no folder ${own}. To start one: ${commandFor("new-lesson")} my-lesson --content ${quoted(own)}`,
    );
  }
}

/**
 * Reads what `takeBuildFlags` has left. For `--help` it prints the usage, and ends the process.
 * @template {NonNullable<import("node:util").ParseArgsConfig["options"]>} Options
 * @param {string} usage
 * @param {Options} options
 */
export function readOtherFlags(usage, options, allowPositionals = false) {
  if (process.argv.includes("--help") || process.argv.includes("-h")) {
    console.log(usage);
    process.exit(0);
  }
  try {
    return parseArgs({ options, allowPositionals });
  } catch (error) {
    throw new CommandError(`${/** @type {Error} */ (error).message}\n\n${usage}`);
  }
}

/**
 * For a command that the user is told to type.
 * @param {string} word
 */
export function quoted(word) {
  return /^[\w./:-]+$/.test(word) ? word : `"${word}"`;
}

/**
 * @param {BuildFlag} name
 * @param {string[]} argv
 * @param {NodeJS.ProcessEnv} env
 */
function takeValue(name, argv, env) {
  const flag = `--${name}`;
  const find = () => argv.findIndex((arg) => arg === flag || arg.startsWith(`${flag}=`));
  const index = find();
  if (index < 0 && env[`npm_config_${name.replace("-", "_")}`]) {
    throw new CommandError(`npm took ${flag} for itself. Put -- before the flags (in PowerShell, '--').`);
  }
  if (index < 0) return undefined;
  const [arg = ""] = argv.splice(index, 1);
  const value = arg === flag ? argv.splice(index, 1)[0] : arg.slice(flag.length + 1);
  if (value === undefined || value.startsWith("--") || (!value && flags[name].takes === "folder"))
    throw new CommandError(`${flag} needs a value.`);
  if (find() >= 0) throw new CommandError(`${flag} can be given only once.`);
  return value;
}

/**
 * npm runs a script in the project, and says in INIT_CWD where the user was.
 * @param {string} flag
 * @param {string} value
 * @param {NodeJS.ProcessEnv} env
 */
function folderAt(flag, value, env) {
  const folder = path.resolve(env.INIT_CWD ?? ".", value.replace(/^~(?=$|[\\/])/, homedir));
  try {
    if (statSync(folder).isDirectory()) return realpathSync(folder);
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT") return folder;
  }
  throw new CommandError(`${flag} takes a folder, and ${folder} is not one.`);
}
