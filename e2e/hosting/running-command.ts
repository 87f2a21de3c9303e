import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { commandLine } from "./command-line";
import { cleanEnv } from "./project-copy";

const hasGroups = process.platform !== "win32";

/** A command that serves until it is stopped. */
export class RunningCommand {
  output = "";
  readonly #child: ChildProcess;
  readonly #closed: Promise<unknown>;

  constructor(cwd: string, program: string, args: string[], env = {}) {
    // In a process group of its own, as in a terminal, so that Ctrl+C can be sent to all of it.
    const line = commandLine(program, args);
    this.#child = spawn(line.program, line.args, {
      cwd,
      env: { ...cleanEnv, ...env },
      shell: line.shell,
      detached: hasGroups,
    });
    this.#closed = once(this.#child, "close");
    for (const stream of [this.#child.stdout, this.#child.stderr]) stream!.on("data", (text) => (this.output += text));
  }

  async address() {
    const pattern = /http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/;
    await expect.poll(() => pattern.test(this.output) || this.#hasEnded(), { timeout: 300_000 }).toBe(true);
    expect(this.output).toMatch(pattern);
    return pattern.exec(this.output)![0].replace(/\/?$/, "/");
  }

  /** Resolves once every process that shares its output has gone. */
  async stop() {
    const pid = this.#child.pid!;
    if (!this.#hasEnded() && hasGroups) process.kill(-pid, "SIGINT");
    else if (!this.#hasEnded()) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    await this.#closed;
  }

  #hasEnded() {
    return this.#child.exitCode !== null || this.#child.signalCode !== null;
  }
}
