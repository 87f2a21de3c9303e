import { execFile } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { hardLinkTree } from "../scripts/hard-link-tree";
import { CommandError } from "../scripts/server/command.js";
import { projectRoot } from "../scripts/setup/project.js";

const sources = ["app", "components", "lib", "content", "scripts", "public", ".cache"];
const configFiles = ["next.config.js", "tsconfig.json", "package.json", "package-lock.json"];

/** Copies what a build reads, so that lessons can be added and built without touching the checkout. */
export function copyProject(folder: string): void {
  for (const name of [...sources, ...configFiles]) {
    const from = path.join(projectRoot, name);
    if (existsSync(from)) cpSync(from, path.join(folder, name), { recursive: true, dereference: true });
  }
  hardLinkTree(path.join(projectRoot, "node_modules"), path.join(folder, "node_modules"));
}

/** Returns how many seconds the build took. */
export async function buildProject(folder: string): Promise<number> {
  const { NODE_ENV, BASE_PATH, ...env } = process.env;
  const options = { cwd: folder, env: env as NodeJS.ProcessEnv, maxBuffer: Infinity };
  const start = performance.now();
  await promisify(execFile)("npm", ["run", "build"], { ...options, shell: process.platform === "win32" }).catch(
    ({ stdout, stderr }) => Promise.reject(new CommandError(`The scratch site did not build.\n${stdout}${stderr}`)),
  );
  return (performance.now() - start) / 1000;
}
