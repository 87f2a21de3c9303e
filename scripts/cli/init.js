import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { copyFiles } from "../../lib/program/node/copy-files.js";
import { CommandError } from "../server/command.js";
import { quoted, readOtherFlags } from "../setup/build-flags.js";
import { projectRoot } from "../setup/project.js";

const usage = `Usage: return-this init <folder>

Starts a course of your own: its settings, a first lesson, npm scripts, and a workflow for GitHub Actions.
The folder is made if need be. No file in it is replaced, and a package.json only gains what it lacks.`;

const scripts = {
  dev: "return-this dev",
  "new-lesson": "return-this new-lesson",
  check: "return-this check",
  build: "return-this build",
  preview: "return-this preview",
};
const part = { title: "Our lessons", description: "One sentence on what this part covers." };

/** @typedef {{ scripts?: object } & Partial<Record<"dependencies" | "devDependencies", Record<string, string>>>} Manifest */

/** @param {string} folder */
export function isCourse(folder) {
  return ["site.json", "lessons"].some((name) => existsSync(path.join(folder, name)));
}

export function init() {
  const [name, ...others] = readOtherFlags(usage, {}, true).positionals;
  if (!name || others.length > 0)
    throw new CommandError(`Give one folder, such as course, or . for this one.\n\n${usage}`);
  const folder = path.resolve(name);
  const manager =
    process.env.npm_config_user_agent?.startsWith("pnpm") || /[\\/]\.pnpm[\\/]/.test(projectRoot) ? "pnpm" : "npm";
  const source = installedFrom(folder);
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new CommandError(`${folder} is a file.`);
    if (isCourse(folder)) throw new CommandError(`${folder} holds a course already. Nothing was changed.`);
    writeCourse(folder, manager, source);
  } catch (error) {
    const { syscall, code } = /** @type {NodeJS.ErrnoException} */ (error);
    throw syscall ? new CommandError(`The course cannot be written to ${folder} (${code}).`) : error;
  }

  const steps = [
    ...(folder === process.cwd() ? [] : [`cd ${quoted(name)}`]),
    source ? `${manager} install` : `${manager} install --save-dev <the tarball or git URL of return-this>`,
    `${manager} run dev`,
  ];
  console.log(`Made a course in ${folder}. Its name and look are in site.json. To see it:\n\n  ${steps.join("\n  ")}`);
}

/**
 * @param {string} folder
 * @param {"npm" | "pnpm"} manager
 * @param {string | undefined} source
 */
function writeCourse(folder, manager, source) {
  const at = (/** @type {string} */ name) => path.join(folder, name);
  const template = (/** @type {string} */ name) => path.join(projectRoot, "templates", name);
  const json = (/** @type {object} */ value) => `${JSON.stringify(value, null, 2)}\n`;

  const manifest = readManifest(folder) ?? { private: true, type: "module" };
  manifest.scripts = { ...scripts, ...manifest.scripts };
  if (source && !manifest.dependencies?.["return-this"])
    manifest.devDependencies = { "return-this": source, ...manifest.devDependencies };
  copyFiles(template("lesson"), at("lessons/90-our-lessons/10-first-lesson"));
  writeFileSync(at("package.json"), json(manifest));

  const files = {
    "site.json": json({ title: "Our course", description: "How we write method chains." }),
    "lessons/90-our-lessons/part.json": json(part),
    ".gitignore": "node_modules/\n/out/\n",
    ".github/workflows/course.yml": readFileSync(template(`course/workflow-${manager}.yml`), "utf8"),
  };
  for (const [name, text] of Object.entries(files).filter(([each]) => !existsSync(at(each)))) {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  }
}

/**
 * @param {string} folder
 * @returns {Manifest & Record<string, unknown> | undefined}
 */
function readManifest(folder) {
  const file = path.join(folder, "package.json");
  try {
    return existsSync(file) ? JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) : undefined;
  } catch {
    throw new CommandError(`${file} is not valid JSON. Nothing was changed.`);
  }
}

/**
 * How the project that installed this package asked for it, written for a package.json in `folder`. A bare version is
 * never made up, because a registry's package of this name need not be this one.
 * @param {string} folder
 */
function installedFrom(folder) {
  const owner = projectRoot.split(`${path.sep}node_modules${path.sep}`)[0] ?? projectRoot;
  for (const project of [process.cwd(), owner]) {
    const { dependencies, devDependencies } = readManifest(project) ?? {};
    const source = { ...dependencies, ...devDependencies }["return-this"];
    if (!source) continue;
    if (!source.startsWith("file:")) return source;
    const file = path.resolve(project, source.slice("file:".length));
    return `file:${path.relative(folder, file).replaceAll(path.sep, "/")}`;
  }
}
