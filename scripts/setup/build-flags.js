import { normalizeBasePath } from "../server/base-path.js";
import { CommandError } from "../server/command.js";

/** Each flag stands for a variable, which is how it reaches Next and every other program that a command starts. */
const variables = { "--base-path": "BASE_PATH" };

export const buildFlagsHelp = "  --base-path <path>  Build for a sub-path, such as /team/course";

/** Moves the flags that shape a build from the command line to the environment, and leaves the rest. */
export function takeBuildFlags(argv = process.argv, env = process.env) {
  for (const [flag, variable] of Object.entries(variables)) {
    const index = argv.findIndex((arg) => arg === flag || arg.startsWith(`${flag}=`));
    if (index < 0) continue;
    const [arg = ""] = argv.splice(index, 1);
    const value = arg === flag ? argv.splice(index, 1)[0] : arg.slice(flag.length + 1);
    if (value === undefined || value.startsWith("--")) throw new CommandError(`${flag} needs a value.`);
    env[variable] = value;
  }
  normalizeBasePath(env.BASE_PATH);
}
