import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { BuildFailure } from "esbuild";
import { readFactsFiles } from "../../libraries/node/read-facts";
import type { PackageSource } from "../../libraries/node/sources";
import { readTeamFacts } from "../../libraries/node/team-facts";
import { findPackageFolder, listEntries } from "./package-entries";
import { buildPackageScript } from "./package-script";

/** A package that a team adds to the site. Paths are absolute. */
export interface OwnPackage {
  name: string;
  resolveFrom: string;
  /** A local folder or entry file, for which `name` then stands. */
  folder?: string;
  factsFile?: string;
  isSetUp?: boolean;
}

const indexFiles = ["index", "src/index"].flatMap((stem) => ["ts", "mts", "js", "mjs"].map((end) => `${stem}.${end}`));

export function teamSource({ name, resolveFrom, folder, factsFile: factsPath, isSetUp }: OwnPackage): PackageSource {
  const ownFacts = factsPath ? readTeamFacts(factsPath, name) : undefined;
  // A team may bring its own version of one of the site's libraries.
  const factsFile = ownFacts ?? readFactsFiles().find(({ facts }) => facts.packages.includes(name));
  const source = { id: name, entries: [name], needs: [], resolveFrom, factsFile, isSetUp };
  if (folder) {
    const real = realpathSync(folder);
    if (statSync(real).isFile()) return { ...source, team: { root: path.dirname(real), entries: { [name]: real } } };
    const index = indexFiles.map((file) => path.join(real, file)).find(existsSync);
    if (!index && !existsSync(path.join(real, "package.json")))
      throw new Error(`${folder} has no index.ts and no src/index.ts. Add one, or give the path of the entry file.`);
    return { ...source, team: { root: real, entries: { [name]: index ?? real } } };
  }
  const root = findPackageFolder(name, resolveFrom);
  if (!root) throw new Error(`It is not installed. Run npm install ${name} in ${resolveFrom}.`);
  const entries = listEntries({ ...source, entries: ownFacts?.facts.entries ?? exportedEntries(name, root) });
  return { ...source, entries: Object.keys(entries), team: { root, entries } };
}

function exportedEntries(name: string, root: string): string[] {
  const { exports } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8").replace(/^\uFEFF/, ""));
  const subpaths = Object.keys(exports ?? {}).filter(
    (key) => /^\.(\/[^*]*[^*/])?$/.test(key) && !/\.(json|css)$/.test(key),
  );
  return subpaths.length > 0 ? subpaths.map((subpath) => name + subpath.slice(1)) : [name];
}

/** A package's subpath that cannot be bundled, such as one for an optional peer, is left out. Its main entry must bundle. */
export async function dropBrokenSubpaths(source: PackageSource, all: readonly PackageSource[]): Promise<void> {
  const team = source.team!;
  const isChosen = source.factsFile?.facts.entries && !readFactsFiles().includes(source.factsFile);
  const listed = Object.entries(team.entries);
  if (listed.length === 1 || isChosen) return;
  const bundles = await Promise.all(
    listed.map(([entry, request]) =>
      buildPackageScript({ ...source, team: { ...team, entries: { [entry]: request } } }, all).then(
        () => true,
        () => entry === source.id,
      ),
    ),
  );
  if (!bundles.includes(true)) return;
  team.entries = Object.fromEntries(listed.filter((_, index) => bundles[index]));
  source.entries = Object.keys(team.entries);
}

/** Names the import, or whatever else stopped esbuild. */
export function explainFailure(failure: unknown): string {
  const [first] = (failure as Partial<BuildFailure>).errors ?? [];
  if (!first) return (failure as Error).message;
  const { text, location } = first;
  const place =
    location && location.file !== "<stdin>"
      ? `${location.file.replace(/.*node_modules\//, "")}:${location.line}`
      : undefined;
  const specifier = /^Could not resolve "(.*)"/.exec(text)?.[1];
  if (!specifier || !place) return `It cannot be bundled for a browser: ${text}${place ? ` (${place})` : ""}.`;
  return `It cannot be bundled: ${place} imports "${specifier}", which cannot be found. Is it installed?`;
}
