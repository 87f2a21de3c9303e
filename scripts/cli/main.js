import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CommandError } from "../server/command.js";
import { serve } from "../server/serve.js";
import { buildFlagsHelp, takeBuildFlags } from "../setup/build-flags.js";
import { init, isCourse } from "./init.js";
import { prepareWorkspace } from "./workspace.js";

const commandsHelp = `
For a course of your own, each with its own --help:

  return-this init <folder>   Start one
  return-this dev             Show it, and follow your edits
  return-this new-lesson      Add a lesson
  return-this check           Compile and run every example
  return-this build           Write the site, for any static host
  return-this preview         Serve the site that build wrote`;

const scripts = ["dev", "new-lesson", "check", "build"];

/** The `return-this` command. */
export async function main() {
  const [, , command] = process.argv;
  if (command === undefined || command.startsWith("-")) return serve("return-this", { moreHelp: commandsHelp });

  process.argv.splice(2, 1);
  process.env.RETURN_THIS_COMMAND = "return-this";
  // Relative paths start here, even where an outer npm was run in another folder.
  process.env.INIT_CWD = process.cwd();
  if (command === "init") return init();
  if (command === "preview") return preview();
  if (scripts.includes(command)) return runScript(command);
  throw new CommandError(`return-this has no command "${command}". With none, it serves the course.\n${commandsHelp}`);
}

function preview() {
  takeBuildFlags(["out"]);
  const root = process.env.RETURN_THIS_OUT ?? path.resolve("out");
  return serve("return-this preview", { root, moreHelp: buildFlagsHelp(["out"]) });
}

/**
 * Runs the file that the npm script of this name runs in a checkout.
 * @param {string} name
 */
async function runScript(name) {
  const args = process.argv.slice(2);
  const namesContent = process.env.RETURN_THIS_CONTENT || args.some((arg) => /^(--content(=|$)|--help$|-h$)/.test(arg));
  if (!namesContent && (name === "new-lesson" || isCourse("."))) process.env.RETURN_THIS_CONTENT = process.cwd();
  else if (!namesContent)
    console.log("This folder has no site.json or lessons, so this is the stock course. For your own, give --content.");
  if (name === "build") process.env.RETURN_THIS_OUT ??= path.resolve("out");

  const { cwd, env } = prepareWorkspace();
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
  const script = path.join(cwd, "scripts", `${name}.ts`);
  if (!existsSync(script)) throw new CommandError(`${cwd} is damaged. Delete it, and it will be made again.`);
  const child = spawn(process.execPath, ["--import", tsx, script, ...args], { cwd, env, stdio: "inherit" });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
    process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  process.exitCode = status ?? 1;
}
