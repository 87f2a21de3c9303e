import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../scripts/setup/project.js";
import type { Row } from "../table";
import type { Sites } from "../visit";

/** Installs the packed tarball in an empty project, and times new courses from `init` to a built site. */
export async function measureInstall({ scratch }: Sites, runs: number): Promise<Row[]> {
  const project = path.join(scratch, "team");
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), "{}");
  const tarball = run(projectRoot, "npm", "pack", "--pack-destination", project).trim().split("\n").at(-1)!;
  run(project, "npm", "install", "--save-dev", `./${tarball}`);

  const command = [process.execPath, path.join(project, "node_modules/return-this/bin/return-this.js")] as const;
  // Each course has a workspace of its own, so each build is cold.
  const seconds = Array.from({ length: Math.min(runs, 3) }, (_, index) => {
    const start = performance.now();
    run(project, ...command, "init", `course-${index}`);
    run(path.join(project, `course-${index}`), ...command, "build");
    return (performance.now() - start) / 1000;
  });
  const sizeRow = (name: string, file: string): Row => ({
    name,
    unit: "MB",
    samples: [bytesIn(path.join(project, file)) / 1e6],
  });
  return [
    { name: "Installed: from init to a built site", unit: "s", samples: seconds, target: { atMost: 60 } },
    sizeRow("Installed: the tarball", tarball),
    sizeRow("Installed: node_modules", "node_modules"),
    sizeRow("Installed: the site that init starts", "course-0/out"),
  ];
}

function run(cwd: string, program: string, ...args: string[]): string {
  const shell = program === "npm" && process.platform === "win32";
  return execFileSync(program, args, { cwd, shell, encoding: "utf8", stdio: "pipe", maxBuffer: 1e8 });
}

function bytesIn(file: string): number {
  const stats = lstatSync(file);
  if (!stats.isDirectory()) return stats.size;
  return readdirSync(file).reduce((sum, name) => sum + bytesIn(path.join(file, name)), 0);
}
