import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { copyFiles } from "../../lib/program/node/copy-files.js";
import { findPackageFolder } from "../../lib/program/node/package-folder.js";
import { CommandError } from "../server/command.js";
import { ensureInstalled } from "../setup/install.js";
import { projectRoot, workspaceName } from "../setup/project.js";

const copied = [
  "app",
  "components",
  "content",
  "lib",
  "public",
  "scripts",
  "templates",
  "next.config.js",
  "package.json",
  "tsconfig.json",
];

/**
 * Gives the folder to run a command in. Next compiles no site that lies in node_modules, and writes beside its sources.
 * So an installed package copies those out, a few megabytes, and links its dependencies to the copy. All that a
 * command makes goes there, and it can be deleted at any time. A checkout is its own workspace.
 * @returns {{ cwd: string, env: NodeJS.ProcessEnv }}
 */
export function prepareWorkspace() {
  const root = realpathSync(projectRoot);
  if (existsSync(path.join(root, "package-lock.json"))) {
    ensureInstalled();
    return { cwd: root, env: process.env };
  }

  const index = path.join(root, "ready-made", "index.json");
  if (!existsSync(index)) {
    throw new CommandError(
      "This copy of return-this was installed without being built. Let your package manager run its scripts, or " +
        "install the tarball that npm pack makes.",
    );
  }
  const cwd = path.resolve(workspaceName);
  const links = dependencyFolders(root);
  const stamp = JSON.stringify({ version: 1, id: JSON.parse(readFileSync(index, "utf8")).id, cwd, links });
  const stampFile = path.join(cwd, "workspace.json");
  try {
    if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
      fill(cwd, root, links);
      writeFileSync(stampFile, stamp);
    }
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    throw new CommandError(`return-this works in ${cwd}, and cannot write there (${code}). Run it in another folder.`);
  }
  const sharedRoot = Object.values(links).reduce(commonFolder, cwd);
  return { cwd, env: { ...process.env, RETURN_THIS_PACKAGE: root, RETURN_THIS_SHARED_ROOT: sharedRoot } };
}

/**
 * Where the package manager really put each dependency, by name.
 * @param {string} root
 * @returns {Record<string, string>}
 */
function dependencyFolders(root) {
  const { dependencies } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const found = Object.keys(dependencies).map((name) => {
    const folder = findPackageFolder(name, root);
    if (!folder) throw new CommandError(`return-this needs ${name}, which is not in node_modules. Install again.`);
    return [name, folder];
  });
  return Object.fromEntries(found);
}

/**
 * @param {string} workspace
 * @param {string} root
 * @param {Record<string, string>} links
 */
function fill(workspace, root, links) {
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(workspace);
  writeFileSync(path.join(workspace, ".gitignore"), "*\n");
  for (const name of copied) copyFiles(path.join(root, name), path.join(workspace, name));
  for (const [name, folder] of Object.entries(links)) {
    const link = path.join(workspace, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    // Windows makes a junction without special rights.
    symlinkSync(folder, link, "junction");
  }
}

/**
 * @param {string} a
 * @param {string} b
 * @returns {string}
 */
function commonFolder(a, b) {
  const isAbove = path.relative(a, b).split(path.sep)[0] !== "..";
  return isAbove ? a : commonFolder(path.dirname(a), b);
}
