import { type FactsFile, readFactsFiles } from "../../libraries/node/read-facts";
import { type PackageSource, stockSources } from "../../libraries/node/sources";
import type { Catalog } from "../../libraries/packages";
import { readyMade } from "../../program/node/ready-made";
import { pageTypesId } from "../analysis/workspace";
import { buildPackageScript, type BuiltScript } from "./package-script";
import { readPackageTypes, type ReadTypes } from "./package-types";
import { readPageTypes } from "./type-files";

/** The packages of a site. Each is bundled and read once, when it is first asked for. */
export interface Shelf {
  catalog: Catalog;
  sources: PackageSource[];
  script(id: string): Promise<BuiltScript>;
  types(id: string): ReadTypes;
}

export function createShelf(sources: PackageSource[] = stockSources(), teamFacts: FactsFile[] = []): Shelf {
  const sourceOf = (id: string): PackageSource => sources.find((source) => source.id === id)!;
  const shelf: Shelf = {
    sources,
    get catalog() {
      return {
        packages: sources
          .filter(({ isSetUp }) => !isSetUp)
          .map(({ id, entries, needs, team }) => ({ id, entries, needs, ...(team && { isOwn: true }) })),
        facts: [...teamFacts, ...readFactsFiles()].map(({ facts: { entries: _, extras: __, ...facts } }) => facts),
      };
    },
    script: once(async (id) =>
      readyMade && !sourceOf(id).team
        ? { script: String(readyMade.read(`${id}Code`)), sources: [], imported: [] }
        : buildPackageScript(sourceOf(id), sources),
    ),
    types: once((id) => {
      if (id === pageTypesId) return { types: readPageTypes(), sources: [] };
      const source = sourceOf(id);
      if (readyMade && !source.team) return { types: JSON.parse(String(readyMade.read(`${id}Types`))), sources: [] };
      const main = source.team ? undefined : source.needs[0];
      return readPackageTypes(source, sources, main ? shelf.types(main).types : undefined);
    }),
  };
  return shelf;
}

function once<Value>(make: (id: string) => Value): (id: string) => Value {
  const made = new Map<string, Value>();
  return (id) => made.get(id) ?? made.set(id, make(id)).get(id)!;
}
