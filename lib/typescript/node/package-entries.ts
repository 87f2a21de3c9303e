import { readdirSync } from "node:fs";
import path from "node:path";
import type { PackageSource } from "../../libraries/node/sources";
import { npmNameOf } from "../../libraries/packages";
import { findPackageFolder } from "../../program/node/package-folder.js";

export { findPackageFolder };

/** A package's entries one by one, each with what to ask Node's resolution for. */
export function listEntries({ entries, resolveFrom, team, factsFile }: PackageSource): Record<string, string> {
  if (team) return team.entries;
  const named = [...(factsFile?.facts.entries ?? []), ...(factsFile?.facts.extras ?? [])];
  const listed = entries.flatMap((entry) => {
    if (!entry.endsWith("/*")) return [[entry, entry]];
    const [name, stem] = [npmNameOf(entry), entry.slice(0, -1)];
    return readdirSync(path.join(findPackageFolder(name, resolveFrom)!, stem.slice(name.length)))
      .filter((file) => /^[a-z][\w-]*\.js$/i.test(file))
      .map((file) => [stem + file.slice(0, -".js".length), stem + file])
      .filter(([each]) => !named.includes(each!));
  });
  return Object.fromEntries(listed);
}
