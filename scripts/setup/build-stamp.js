import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { normalizeBasePath } from "../server/base-path.js";
import { readBuildStamp, stampFile, stampVersion } from "../server/stamp.js";
import { projectRoot } from "./project.js";

const folders = ["app", "components", "lib", "content", "scripts", "public"];
const configFiles = ["next.config.js", "tsconfig.json", "package.json", "package-lock.json"];
const generated = /^public\/engine$|\/(node_modules|__pycache__|\.DS_Store)$/;

/** A hash of everything that a build reads. Take it before building, so that an edit made meanwhile counts as new. */
export function hashInputs(root = projectRoot, basePath = process.env.BASE_PATH) {
  const hash = createHash("sha256").update(`${normalizeBasePath(basePath)}\0`);
  for (const name of [...folders, ...configFiles].flatMap((input) => filesUnder(root, input))) {
    const bytes = readFileSync(path.join(root, name));
    hash.update(`${name}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest("hex");
}

/**
 * The last step of a build: without a stamp, a build counts as unfinished.
 * @param {string} outDir
 * @param {string} hash
 */
export function writeBuildStamp(outDir, hash, basePath = process.env.BASE_PATH) {
  const stamp = { version: stampVersion, hash, basePath: normalizeBasePath(basePath) };
  writeFileSync(path.join(outDir, stampFile), `${JSON.stringify(stamp)}\n`);
}

export function isBuildFresh(root = projectRoot, basePath = process.env.BASE_PATH) {
  const outDir = path.join(root, "out");
  return readBuildStamp(outDir)?.hash === hashInputs(root, basePath) && existsSync(path.join(outDir, "index.html"));
}

/**
 * @param {string} root
 * @param {string} name With forward slashes on every platform.
 * @returns {string[]}
 */
function filesUnder(root, name) {
  if (generated.test(name)) return [];
  const stats = statSync(path.join(root, name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [name] : [];
  return readdirSync(path.join(root, name))
    .sort()
    .flatMap((child) => filesUnder(root, `${name}/${child}`));
}
