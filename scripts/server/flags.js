import { parseArgs } from "node:util";
import { CommandError } from "./command.js";

const defaults = { port: "3000", host: "127.0.0.1" };

/** @param {string} command How the user runs it, up to the flags. */
export function usage(command) {
  return `Usage: ${command} [options]

Serves the course, and prints its address.

  --port <number>     The port to listen on (default ${defaults.port}; 0 takes any free one)
  --host <address>    The address to listen on (default ${defaults.host}; 0.0.0.0 lets other machines in)
  --help              Show this text`;
}

/**
 * @param {string[]} args
 * @param {string} command
 * @returns {{ port: number, host: string, help: boolean }}
 */
export function parseFlags(args, command) {
  try {
    const { values } = parseArgs({
      args,
      options: { port: { type: "string" }, host: { type: "string" }, help: { type: "boolean", short: "h" } },
    });
    const { port = defaults.port, host = defaults.host, help = false } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65535) {
      throw new Error(`--port takes a number from 0 to 65535, not "${port}".`);
    }
    // Node takes an empty host to mean every interface.
    if (host.trim() === "") throw new Error("--host takes an address or a host name.");
    return { port: Number(port), host, help };
  } catch (error) {
    throw new CommandError(`${/** @type {Error} */ (error).message}\n\n${usage(command)}`);
  }
}
