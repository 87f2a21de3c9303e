import { ContentError } from "../../lib/course/build/failure";
import { hiddenLibraryOf, readHidden } from "../../lib/course/build/hidden";
import { readOverlay } from "../../lib/course/build/overlay";
import { courseSetUp, setUpFor } from "../../lib/course/build/set-up";
import { readSite, readTeamPackages, type TeamPackage } from "../../lib/course/build/site";
import { setSiteShelf } from "../../lib/engine/node/packages";
import { shelfWith } from "../../lib/engine/node/team-packages";
import { npmNameOf } from "../../lib/libraries/packages";
import { folders } from "./folders";

/** What site.json takes out of the stock course. The content check reports any fault in that list. */
export function hiddenHere(): Set<string> {
  return readHidden(folders.content, readSite({ stock: folders.content, own: folders.own }));
}

/** The packages of site.json, and the set-up files, which are bundled as they are. */
export function listTeamPackages(): TeamPackage[] {
  const { content: stock, own } = folders;
  const { parts, recipes, pages } = readOverlay({ stock, own }, readSite({ stock, own }));
  const ofPages = [...parts.flatMap(({ lessons }) => lessons), ...recipes, ...pages].flatMap((entry) =>
    setUpFor({ root: entry.isOwn ? own! : stock, folder: entry.path }),
  );
  const setUps = new Map([...courseSetUp({ stock, own }), ...ofPages].map((setUp) => [setUp.name, setUp]));
  return [
    ...readTeamPackages(own, stock),
    ...[...setUps.values()].map((setUp) => ({ ...setUp, declaredAt: { file: setUp.folder, line: 1 } })),
  ];
}

/**
 * Gives the site the packages that site.json asks for. Every command that compiles content calls this first. Returns
 * the files that the team's own were made from.
 */
export async function loadTeamPackages(): Promise<string[]> {
  const hidden = hiddenHere();
  const shelf = await shelfWith(listTeamPackages(), refuse, (id) => !hiddenLibraryOf(npmNameOf(id), hidden));
  setSiteShelf(shelf);
  const own = shelf.sources.filter(({ team }) => team);
  const scripts = await Promise.all(own.map(({ id }) => shelf.script(id)));
  return [...scripts, ...own.map(({ id }) => shelf.types(id))].flatMap(({ sources }) => sources);
}

function refuse({ name, declaredAt, isSetUp }: TeamPackage, reason: string): never {
  const subject = isSetUp ? "This set-up file" : `The package ${name}`;
  throw new ContentError(declaredAt.file, declaredAt.line, `${subject} cannot be used. ${reason}`);
}
