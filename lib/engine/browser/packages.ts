import { type Package, packagesFor } from "../../libraries/packages";
import type { PackageTypes } from "../../typescript/analysis/workspace";
import { type AssetManifest, extendManifest, once } from "./assets";
import { downloadText } from "./download";

/** The site's packages, and the files that hold their code and types. */
export interface PackageIndex {
  packages: Package[];
  assets: Partial<AssetManifest>;
}

const loadIndex = once("the list of packages", async () => {
  const { packages, assets }: PackageIndex = JSON.parse(await downloadText("packages"));
  extendManifest(assets);
  return packages;
});

const loaders: Record<string, () => Promise<string>> = {};

async function load(id: string, part: "Code" | "Types"): Promise<string> {
  await loadIndex();
  return (loaders[id + part] ??= once(`the package ${id}`, () => downloadText(`${id}${part}`)))();
}

export async function packageScripts(specifiers: string[]): Promise<Record<string, string>> {
  const ids = packagesFor(await loadIndex(), specifiers);
  return Object.fromEntries(await Promise.all(ids.map(async (id) => [id, await load(id, "Code")])));
}

export async function packageTypes(id: string): Promise<PackageTypes> {
  return JSON.parse(await load(id, "Types"));
}
