import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { CommandError } from "./command.js";
import { parseFlags, usage } from "./flags.js";
import { startServer } from "./server.js";

const outDir = fileURLToPath(new URL("../../out", import.meta.url));

/**
 * What `npm start` and `return-this` share.
 * @param {string} command How the user runs it, up to the flags.
 * @param {object} options
 * @param {string} [options.root] The built site, if not the project's own.
 * @param {() => void} [options.prepare] Slow work, which is not begun if the port is busy.
 * @param {string} [options.moreHelp] The lines for any flags that the caller has taken.
 */
export async function serve(command, { root = outDir, prepare, moreHelp = "" }) {
  const { port, host, help } = parseFlags(process.argv.slice(2), command);
  if (help) return console.log(`${usage(command)}\n${moreHelp}`.trimEnd());

  if (prepare) {
    await tryPort({ port, host }, command);
    prepare();
  }
  if (!existsSync(path.join(root, "index.html"))) {
    const remedy = root === outDir ? "In a checkout, run: npm start" : "Run return-this build first.";
    throw new CommandError(`There is no built site in ${root}. ${remedy}`);
  }
  const { url } = await startServer({ root, port, host }).catch(explainFor({ port, host }, command));
  console.log(`The course is at ${url}\nPress Ctrl+C to stop.`);
}

/**
 * Makes sure that a server could listen there, and gives the port that it would get.
 * @param {{ port: number, host: string }} address
 * @param {string} command
 */
export async function tryPort(address, command) {
  const probe = createServer((socket) => socket.destroy());
  await once(probe.listen(address.port, address.host), "listening").catch(explainFor(address, command));
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  return port;
}

/**
 * @param {{ port: number, host: string }} address
 * @param {string} command
 * @returns {(error: NodeJS.ErrnoException) => never}
 */
function explainFor(address, command) {
  return (error) => {
    throw error.syscall ? new CommandError(listenProblem(error, address, command)) : error;
  };
}

/**
 * @param {NodeJS.ErrnoException} error
 * @param {{ port: number, host: string }} address
 * @param {string} command
 */
function listenProblem({ code }, { port, host }, command) {
  const remedy = `Choose another: ${command} --port ${port >= 1024 && port < 65535 ? port + 1 : 3000}`;
  if (code === "EADDRINUSE") return `Port ${port} is already in use. ${remedy}`;
  if (code === "EACCES") return `This user may not listen on port ${port}. ${remedy}`;
  return `Cannot listen on ${host} (${code}). --host takes an address of this machine.`;
}
