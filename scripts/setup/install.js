import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { CommandError, supportedNode } from "../server/command.js";
import { npm, projectRoot } from "./project.js";

/** @typedef {{ version?: string, optional?: boolean, link?: boolean }} LockedPackage */

export function ensureInstalled() {
  if (isInstalled()) return;
  console.log("Installing dependencies…");
  // A checkout needs the development dependencies too, which npm leaves out when it is set up for production.
  npm("ci", "--include=dev", "--include=optional");
}

/**
 * The tests hold the sandbox to what this Node prints, and their tools fail obscurely on an old one.
 * @param {string} version
 */
export function checkNodeForTests(version) {
  if (Number.parseInt(version) >= supportedNode) return;
  throw new CommandError(`The tests need Node ${supportedNode} or later. This is Node ${version}.`);
}

/** Whether node_modules holds every package of the lockfile, at its version. */
export function isInstalled(root = projectRoot) {
  /** @type {Record<string, LockedPackage> | undefined} */
  const packages = readJson(path.join(root, "package-lock.json"))?.packages;
  if (!packages) throw new CommandError("package-lock.json is missing or damaged. Restore it from git and try again.");
  // npm writes this file last, so an interrupted install has none.
  if (!existsSync(path.join(root, "node_modules", ".package-lock.json"))) return false;

  return Object.entries(packages).every(([folder, { version, optional, link }]) => {
    if (folder === "" || link) return true;
    const installed = readJson(path.join(root, folder, "package.json"));
    // Most optional packages are binaries for other platforms.
    return installed ? installed.version?.replace(/^v/, "") === version : optional;
  });
}

/** @param {string} file */
function readJson(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}
