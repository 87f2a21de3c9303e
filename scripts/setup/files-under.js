import { readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { stampFile } from "../server/stamp.js";

const neverRead = /^(\.git|\.DS_Store|\.venv|\.return-this|node_modules|__pycache__)$/;

/**
 * The files that a build may read at or below a path, in a fixed order. Built sites are left out, since a team may
 * keep one in its folder.
 * @param {string} name
 * @param {Set<string>} [visited] The real paths of folders to leave out. It keeps a symbolic link from making a loop.
 * @returns {string[]}
 */
export function filesUnder(name, visited = new Set()) {
  const stats = statSync(name, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [name] : [];
  const real = realpathSync(name);
  const children = visited.has(real) ? [] : readdirSync(name).sort();
  if (visited.size > 0 && children.includes(stampFile)) return [];
  visited.add(real);
  return children
    .filter((child) => !neverRead.test(child))
    .flatMap((child) => filesUnder(path.join(name, child), visited));
}
