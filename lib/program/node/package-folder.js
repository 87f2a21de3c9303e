import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

/**
 * The real folder of an installed package, found as Node would find it.
 * @param {string} name
 * @param {string} from
 * @returns {string | undefined}
 */
export function findPackageFolder(name, from) {
  const folder = path.join(from, "node_modules", name);
  if (existsSync(path.join(folder, "package.json"))) return realpathSync(folder);
  return path.dirname(from) === from ? undefined : findPackageFolder(name, path.dirname(from));
}
