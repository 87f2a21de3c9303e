import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import path from "node:path";
import { CommandError } from "../../scripts/server/command.js";
import { projectRoot } from "../../scripts/setup/project.js";
import type { Row } from "../table";
import type { Sites } from "../visit";

/** The first release, which the commands are held against. */
const release = "3a9484c";

export function measureStart(sites: Sites): Promise<Row[]> {
  return besideRelease(sites, "npm start", ["scripts/start.js", "--port", "0"], "The course is at", 1);
}

export function measureTest(sites: Sites): Promise<Row[]> {
  return besideRelease(sites, "npm test", ["scripts/test.js"], "Everything passed.", 0.333);
}

async function besideRelease(
  { scratch }: Sites,
  name: string,
  args: string[],
  lastWords: string,
  atMost: number,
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

  const against = { name: release, samples: [await secondsAt(release)] };
  return [
    { name: `${name} in a fresh clone`, unit: "s", samples: [await secondsAt("HEAD")], against, target: { atMost } },
  ];
}
