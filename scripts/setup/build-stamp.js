import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import path from "node:path";
import { normalizeBasePath } from "../server/base-path.js";
import { readBuildStamp, stampFile, stampVersion } from "../server/stamp.js";
import { filesUnder } from "./files-under.js";
import { projectRoot } from "./project.js";

const folders = ["app", "components", "lib", "content", "scripts", "public"];
const configFiles = ["next.config.js", "tsconfig.json", "package.json", "package-lock.json"];
/** Apart from the stamp, which is published, because it holds this machine's paths. */
const outsideList = ".cache/outside-sources.json";

/** A hash of everything that a build reads. Take it before building, so that an edit made meanwhile counts as new. */
export function hashInputs(
  root = projectRoot,
  basePath = process.env.BASE_PATH,
  own = process.env.RETURN_THIS_CONTENT,
) {
  const engine = path.join(root, "public", "engine") + path.sep;
  const files = [...folders, ...configFiles]
    .flatMap((input) => filesUnder(path.join(root, input)))
    .filter((file) => !file.startsWith(engine));
  const hash = hashFiles(normalizeBasePath(basePath), root, files);
  return own ? hashFiles(hash, own, ownFiles(own, root)) : hash;
}

/**
 * The files of a team's folder, which may have the checkout inside it.
 * @param {string} own
 */
export function ownFiles(own, root = projectRoot) {
  return filesUnder(own, new Set([realpathSync(root)]));
}

/**
 * Notes the files of a team's packages. Which they are is known only once they have been bundled, and they may be
 * anywhere. Returns the hash for the stamp.
 * @param {string} inputs
 * @param {string[]} sources
 */
export function addOutsideSources(inputs, sources, root = projectRoot) {
  const outside = sources.filter((file) => !file.startsWith(path.join(root, path.sep)) && existsSync(file));
  mkdirSync(path.dirname(path.join(root, outsideList)), { recursive: true });
  writeFileSync(path.join(root, outsideList), JSON.stringify({ inputs, outside }));
  return withOutsideSources(inputs, root);
}

/**
 * @param {string} inputs
 * @param {string} root
 */
function withOutsideSources(inputs, root) {
  try {
    const noted = JSON.parse(readFileSync(path.join(root, outsideList), "utf8"));
    return noted.inputs === inputs && noted.outside.length > 0 ? hashFiles(inputs, root, noted.outside) : inputs;
  } catch {
    // With the list or one of its files gone, a build that had any is stale.
    return inputs;
  }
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

export function isBuildFresh(
  root = projectRoot,
  basePath = process.env.BASE_PATH,
  own = process.env.RETURN_THIS_CONTENT,
) {
  const outDir = path.join(root, "out");
  const hash = withOutsideSources(hashInputs(root, basePath, own), root);
  return readBuildStamp(outDir)?.hash === hash && existsSync(path.join(outDir, "index.html"));
}

/**
 * @param {string} start
 * @param {string} root
 * @param {string[]} files
 */
function hashFiles(start, root, files) {
  const hash = createHash("sha256").update(`${start}\0`);
  for (const file of files) {
    const bytes = readFileSync(file);
    hash.update(`${path.relative(root, file).replaceAll(path.sep, "/")}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest("hex");
}
