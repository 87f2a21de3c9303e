import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import path from "node:path";
import { CommandError } from "../../scripts/server/command.js";
import { projectRoot } from "../../scripts/setup/project.js";
import type { Row } from "../table";
import type { Sites } from "../visit";

/** How much longer than at the baseline each command may take. */
const atMost = 1.15;

export function measureStart(sites: Sites): Promise<Row[]> {
  return besideBaseline(sites, "npm start", ["scripts/start.js", "--port", "0"], "The course is at");
}

export function measureTest(sites: Sites): Promise<Row[]> {
  return besideBaseline(sites, "npm test", ["scripts/test.js"], "Everything passed.");
}

async function besideBaseline(
  { scratch, baseline }: Sites,
  name: string,
  args: string[],
  lastWords: string,
): Promise<Row[]> {
  async function secondsAt(commit: string): Promise<number> {
    const cwd = mkdtempSync(path.join(scratch, "clone-"));
    const hash = execFileSync("git", ["rev-parse", commit], { cwd: projectRoot, encoding: "utf8" }).trim();
    execFileSync("git", ["clone", "--quiet", "--no-checkout", projectRoot, cwd]);
    execFileSync("git", ["checkout", "--quiet", hash], { cwd });
    const start = performance.now();
    // In a group of its own, because the server goes on compressing in another process.
    const detached = process.platform !== "win32";
    const child = spawn(process.execPath, args, { cwd, detached, stdio: ["ignore", "pipe", "inherit"] });
    const closed = once(child, "close");
    let printed = "";
    for await (const chunk of child.stdout) if ((printed += chunk).includes(lastWords)) break;
    const seconds = (performance.now() - start) / 1000;
    try {
      process.kill(detached ? -child.pid! : child.pid!);
    } catch {
      // It has ended by itself.
    }
    await closed;
    if (!printed.includes(lastWords)) throw new CommandError(`${name} failed at ${commit}.\n${printed}`);
    return seconds;
  }

  const comparison = baseline && {
    against: { name: baseline, samples: [await secondsAt(baseline)] },
    target: { atMost },
  };
  return [{ name: `${name} in a fresh clone`, unit: "s", samples: [await secondsAt("HEAD")], ...comparison }];
}
