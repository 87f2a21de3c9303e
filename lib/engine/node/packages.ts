import { createHash } from "node:crypto";
import { packageImports, packagesFor } from "../../libraries/packages";
import type { Files } from "../../program/files";
import { pageTypesId, typesNeeded } from "../../typescript/analysis/workspace";
import { createShelf, type Shelf } from "../../typescript/node/shelf";
import { readLibs } from "../../typescript/node/type-files";
import type { AssetName } from "../browser/assets";

let shelf: Shelf | undefined;

/** The packages of the site that this process builds. */
export function siteShelf(): Shelf {
  return (shelf ??= createShelf());
}

/** To be called before anything is compiled. */
export function setSiteShelf(withTeamPackages: Shelf): void {
  shelf = withTeamPackages;
}

/** The files that a program needs in order to be run and edited, beside the engine's own. */
export function assetsFor(files: Files): AssetName[] {
  const ids = typesNeeded(files, siteShelf().sources, new Set(readLibs().pageNames));
  const assets = ids.flatMap((id): AssetName[] => (id === pageTypesId ? [`${id}Types`] : [`${id}Code`, `${id}Types`]));
  return assets.length > 0 || packageImports(files).length > 0 ? ["packages", ...assets] : [];
}

/** Changes whenever a team's packages would change this program's recording. The lockfile speaks for the others. */
export async function teamVersionFor(files: Files): Promise<string> {
  const specifiers = packageImports(files);
  if (!shelf?.sources.some(({ team }) => team) || specifiers.length === 0) return "";
  const hash = createHash("sha256").update(JSON.stringify(shelf.catalog));
  for (const id of packagesFor(shelf.sources, specifiers)) {
    if (!shelf.sources.find((source) => source.id === id)!.team) continue;
    hash.update((await shelf.script(id)).script).update(JSON.stringify(shelf.types(id).types));
  }
  return hash.digest("hex");
}
