import { ContentError } from "../../lib/course/build/failure";
import { readTeamPackages, type TeamPackage } from "../../lib/course/build/site";
import { setSiteShelf } from "../../lib/engine/node/packages";
import { shelfWith } from "../../lib/engine/node/team-packages";
import { folders } from "./folders";

/** Adds the packages of site.json to the site's. Every command that compiles content calls this first. */
export async function loadTeamPackages(): Promise<TeamPackage[]> {
  const packages = readTeamPackages(folders.own, folders.content);
  if (packages.length > 0) setSiteShelf(await shelfWith(packages, refuse));
  return packages;
}

function refuse({ name, declaredAt }: TeamPackage, reason: string): never {
  throw new ContentError(declaredAt.file, declaredAt.line, `The package ${name} cannot be used. ${reason}`);
}
