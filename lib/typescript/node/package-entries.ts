import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import type { PackageSource } from "../../libraries/node/sources";
import { npmNameOf } from "../../libraries/packages";

/** The real folder of an installed package, found as Node would find it. */
export function findPackageFolder(name: string, from: string): string | undefined {
  const folder = path.join(from, "node_modules", name);
  if (existsSync(path.join(folder, "package.json"))) return realpathSync(folder);
  return path.dirname(from) === from ? undefined : findPackageFolder(name, path.dirname(from));
}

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
