import { spawnSync } from "node:child_process";
import { CommandError } from "../../scripts/server/command.js";
import { run } from "../../scripts/setup/project.js";

export function pathOf(program: string): string | undefined {
  return spawnSync("sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).stdout?.trim() || undefined;
}

/** Takes the Debian package of each program. As root it installs those that are missing; otherwise it names them. */
export function ensurePrograms(packageOf: Record<string, string>): void {
  const missing = (): string[] => Object.entries(packageOf).flatMap(([program, name]) => (pathOf(program) ? [] : name));
  if (missing().length > 0 && process.getuid?.() === 0 && pathOf("apt-get")) {
    const env = { DEBIAN_FRONTEND: "noninteractive" };
    run("apt-get", ["update"], env);
    run("apt-get", ["install", "--yes", "--no-install-recommends", ...missing()], env);
  }
  if (missing().length === 0) return;
  const names = missing().join(" ");
  throw new CommandError(`These packages are missing: ${names}. On Debian: sudo apt-get install ${names}`);
}
