import { readTeamPackages, type TeamPackage } from "../../lib/course/build/site";
import { folders } from "./folders";

/** Reads the packages that site.json adds. Every command that compiles content calls this first. */
export async function loadTeamPackages(): Promise<TeamPackage[]> {
  return readTeamPackages(folders.own, folders.content);
}
