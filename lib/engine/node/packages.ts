import { createHash } from "node:crypto";
import { packageImports, packageOf, packagesFor } from "../../libraries/packages";
import { type Files, languageNameOf } from "../../program/files";
import { pageTypesId, typesNeeded } from "../../typescript/analysis/workspace";
import { createShelf, type Shelf } from "../../typescript/node/shelf";
import { readLibs } from "../../typescript/node/type-files";
import type { AssetName } from "../browser/assets";

let shelf: Shelf | undefined;

/** The packages of the site that this process builds. */
export function siteShelf(): Shelf {
  return (shelf ??= createShelf());
}

export function setSiteShelf(withTeamPackages: Shelf): void {
  shelf = withTeamPackages;
}

/** The files that a program needs in order to be run and edited, beside the engine's own. */
export function assetsFor(files: Files, setUp: readonly string[] = []): AssetName[] {
  const { sources } = siteShelf();
  const ids = typesNeeded(files, sources, new Set(readLibs().pageNames));
  const assets = [
    ...ids.flatMap((id): AssetName[] => (id === pageTypesId ? [`${id}Types`] : [`${id}Code`, `${id}Types`])),
    ...packagesFor(sources, setUp).map((id): AssetName => `${id}Code`),
  ];
  return assets.length > 0 || packageImports(files).length > 0 ? ["packages", ...assets] : [];
}

/** Changes whenever a team's packages would change this program's recording. The lockfile speaks for the others. */
export async function teamVersionFor(files: Files, setUp: readonly string[] = []): Promise<string> {
  const { sources, catalog, script, types } = siteShelf();
  const specifiers = languageNameOf(files) === "typescript" ? [...packageImports(files), ...setUp] : [];
  const own = packagesFor(sources, specifiers).filter((id) => sources.find((source) => source.id === id)!.team);
  // The message about a package that the site lacks lists those that it has.
  if (own.length === 0 && specifiers.every((specifier) => packageOf(sources, specifier))) return "";
  const hash = createHash("sha256").update(JSON.stringify(catalog));
  for (const id of own) hash.update((await script(id)).script).update(JSON.stringify(types(id).types));
  return hash.digest("hex");
}
