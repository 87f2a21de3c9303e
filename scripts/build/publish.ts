import * as fs from "node:fs";
import path from "node:path";
import { CommandError } from "../server/command.js";
import { readBuildStamp, stampFile, stampVersion } from "../server/stamp.js";
import { projectRoot } from "../setup/project.js";

/** The project's folders that a build reads, tracks or empties. */
const projectFolders =
  /^(app|bench|bin|components|content|docs|e2e|eslint-plugin|lib|node_modules|out|public|scripts|templates)$|^\./;
const contentFolders = /^(lessons|pages|paths|playground|recipes|starters|)$/;

/** The first folder on the way from `root` to `folder`: "" if they are the same, and undefined if it lies outside. */
function firstStep(root: string, folder: string): string | undefined {
  const way = path.relative(root, folder);
  const [first] = way.split(path.sep);
  return first === ".." || path.isAbsolute(way) ? undefined : first;
}

/** Refuses a destination before the slow work, as far as can be told then. */
export function checkDestination(destination: string, own: string | undefined): void {
  const inProject = firstStep(fs.realpathSync(projectRoot), destination);
  const inOwn = own && firstStep(own, destination);
  if (
    inProject === "" ||
    projectFolders.test(inProject ?? "") ||
    (own && inOwn !== undefined && contentFolders.test(inOwn))
  )
    throw new CommandError(`--out needs a folder apart from the site's sources, and ${destination} is among them.`);
  refuseToOverwrite(destination, ["index.html", stampFile], () => false);
  try {
    fs.mkdirSync(destination, { recursive: true });
    fs.accessSync(destination, fs.constants.W_OK);
  } catch (error) {
    throw new CommandError(`The site cannot be written to ${destination} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

function refuseToOverwrite(destination: string, names: string[], isSame: (name: string) => boolean): void {
  const stamp = readBuildStamp(destination);
  // A stamp with no list is that of a copy of out/, all of whose files were a build's.
  const isOurs = (name: string): boolean =>
    Boolean(stamp && (name === stampFile || (stamp.files?.includes(name) ?? true)));
  const taken = names.filter((name) => fs.existsSync(path.join(destination, name)) && !isOurs(name) && !isSame(name));
  if (taken.length === 0) return;
  throw new CommandError(
    `${destination} holds ${taken.slice(0, 3).join(", ")}, which no build wrote and this one would replace. ` +
      "Nothing there was changed. Move what is in the way, or give --out another folder.",
  );
}

/**
 * Copies a built site into a folder that may hold other files, such as a CNAME or .git. The stamp there lists what was
 * copied, and only those files are ever replaced or removed.
 */
export function publish(site: string, destination: string): void {
  const [from, to] = [(name: string) => path.join(site, name), (name: string) => path.join(destination, name)];
  const files = fs
    .readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => name !== stampFile && fs.statSync(from(name)).isFile())
    .map((name) => name.replaceAll(path.sep, "/"));
  const isSame = (name: string): boolean =>
    fs.statSync(to(name)).isFile() && fs.readFileSync(to(name)).equals(fs.readFileSync(from(name)));
  refuseToOverwrite(destination, [...files, stampFile], isSame);

  const stale = (readBuildStamp(destination)?.files ?? []).filter((name) => !files.includes(name));
  const writeStamp = (listed: string[]): void =>
    fs.writeFileSync(
      to(stampFile),
      `${JSON.stringify({ version: stampVersion, ...readBuildStamp(site), files: listed })}\n`,
    );
  fs.mkdirSync(destination, { recursive: true });
  // Listed first, so that the next build knows the files of one that was interrupted.
  writeStamp([...files, ...stale]);
  for (const name of files) fs.cpSync(from(name), to(name));
  for (const name of stale.filter((each) => firstStep(destination, to(each)))) {
    fs.rmSync(to(name), { force: true });
    removeEmptyFolders(destination, path.dirname(to(name)));
  }
  writeStamp(files);
}

function removeEmptyFolders(root: string, folder: string): void {
  if (!firstStep(root, folder) || !fs.existsSync(folder) || fs.readdirSync(folder).length > 0) return;
  fs.rmdirSync(folder);
  removeEmptyFolders(root, path.dirname(folder));
}
