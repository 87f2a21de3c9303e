import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { hostname, networkInterfaces } from "node:os";
import { startNext } from "./next";

const nextFlag = /^--(experimental-|turbo|(custom-)?webpack|inspect|internal-trace|disable-source-maps|no-server-)/;

/** Parts our flags from those that only Next knows. A value goes with the flag before it. */
export function splitNextFlags(args: readonly string[]): [ours: string[], next: string[]] {
  const [ours, next]: [string[], string[]] = [[], []];
  let list = ours;
  for (const arg of args) {
    if (arg.startsWith("-")) list = nextFlag.test(arg) ? next : ours;
    list.push(arg);
  }
  return [ours, next];
}

/** Next's development server. This process ends when it does, and ends it in turn. */
export class NextDevServer {
  readonly #args: string[];
  readonly #env: Record<string, string>;
  #child: ChildProcess | undefined;

  constructor(host: string, port: number, nextFlags: string[]) {
    this.#args = ["dev", "--hostname", host, "--port", String(port), ...nextFlags];
    // Next refuses its development scripts to a page that was reached by any other name.
    const addresses = Object.values(networkInterfaces()).flatMap((list = []) => list.map(({ address }) => address));
    this.#env = { RETURN_THIS_DEV_HOSTS: [host, hostname(), `${hostname()}.local`, ...addresses].join() };
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
      process.on(signal, () => (this.#child ? this.#child.kill() : process.exit(1)));
  }

  /** Starts it afresh, which is how it learns the names of new engine files. Open pages then reload themselves. */
  async start(): Promise<void> {
    const old = this.#child?.removeAllListeners("exit");
    this.#child = undefined;
    if (old?.kill()) await once(old, "exit");
    this.#child = startNext(this.#args, this.#env).on("exit", (status) => process.exit(status ?? 0));
  }
}
