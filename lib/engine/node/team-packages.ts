import path from "node:path";
import { stockSources } from "../../libraries/node/sources";
import { npmNameOf } from "../../libraries/packages";
import { endingText } from "../../report/ending-text";
import { createTypeScript } from "../../typescript/language";
import { createShelf, type Shelf } from "../../typescript/node/shelf";
import { dropBrokenSubpaths, explainFailure, type OwnPackage, teamSource } from "../../typescript/node/team-source";
import { findUnknownNames } from "../../typescript/node/unknown-facts";
import { runProgram } from "../run-program";
import { createNodeToolchain } from "./typescript";

/** The site's packages with a team's own. Each is bundled and loaded once, and `refuse` is told of one that fails. */
export async function shelfWith<Own extends OwnPackage>(
  packages: readonly Own[],
  refuse: (own: Own, reason: string) => never,
  isKept: (id: string) => boolean = () => true,
): Promise<Shelf> {
  async function forEach<Result>(work: (own: Own, index: number) => Result | Promise<Result>): Promise<Result[]> {
    const results: Result[] = [];
    for (const [index, own] of packages.entries()) {
      try {
        results.push(await work(own, index));
      } catch (failure) {
        refuse(own, explainFailure(failure));
      }
    }
    return results;
  }

  const added = await forEach(teamSource);
  const kept = stockSources().filter(({ id }) => isKept(id) && !packages.some(({ name }) => name === npmNameOf(id)));
  const facts = added.flatMap(({ factsFile }, index) => (packages[index]!.factsFile ? factsFile! : []));
  const shelf = createShelf([...added, ...kept], facts);
  await forEach((_, index) => dropBrokenSubpaths(added[index]!, shelf.sources));
  await forEach(async ({ name }, index) => (added[index]!.needs = (await shelf.script(name)).imported));
  await forEach(({ name, factsFile }, index) => {
    if (!factsFile) return;
    const unknown = findUnknownNames(added[index]!.factsFile!.facts.types, shelf.types(name).sources);
    if (unknown.length > 0) throw new Error(`${path.basename(factsFile)} does not fit it. ${unknown.join(" ")}`);
  });

  if (packages.length === 0) return shelf;
  const language = createTypeScript(createNodeToolchain(shelf));
  await forEach(async (_, index) => {
    const text = `import ${JSON.stringify(added[index]!.entries[0])};\nthrow "loaded";`;
    const { ending } = await runProgram(language, [{ name: "main.ts", text }], false);
    if (ending?.how !== "threw" || ending.text !== "'loaded'")
      throw new Error(`It cannot run in a browser's worker. Importing it ends so: ${ending && endingText(ending)}`);
  });
  return shelf;
}
