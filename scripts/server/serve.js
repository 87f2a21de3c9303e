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
 * @param {() => void} [prepare] Slow work, which is not begun if the port is busy.
 * @param {string} [moreHelp] The lines for any flags that the caller has taken.
 */
export async function serve(command, prepare, moreHelp = "") {
  const { port, host, help } = parseFlags(process.argv.slice(2), command);
  if (help) return console.log(`${usage(command)}\n${moreHelp}`.trimEnd());

  /** @type {(error: NodeJS.ErrnoException) => never} */
  const explain = (error) => {
    throw error.syscall ? new CommandError(listenProblem(error, { port, host }, command)) : error;
  };
  if (prepare) {
    await tryPort(port, host).catch(explain);
    prepare();
  }
  if (!existsSync(path.join(outDir, "index.html"))) {
    throw new CommandError(`There is no built site in ${outDir}. In a checkout, run: npm start`);
  }
  const { url } = await startServer({ root: outDir, port, host }).catch(explain);
  console.log(`The course is at ${url}\nPress Ctrl+C to stop.`);
}

/**
 * @param {number} port
 * @param {string} host
 */
async function tryPort(port, host) {
  const probe = createServer((socket) => socket.destroy());
  await once(probe.listen(port, host), "listening");
  await once(probe.close(), "close");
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
