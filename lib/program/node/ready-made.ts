import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** Where `npm pack` puts what an installed copy need not make again. */
export const readyMadeFolder = "ready-made";

export interface ReadyMadeIndex {
  version: 1;
  /** Differs between any two packages that were made from different sources. */
  id: string;
  /** The stock engine's files, by the asset's name, each with its places in `notices`. */
  assets: Record<string, { file: string; notices: number[] }>;
  /** The places in `notices` of what the pages' own scripts and fonts are made from. */
  pageNotices: number[];
  notices: string[];
}

/** The stock engine and recordings that come with the installed package, which lacks the tools to make most of them. */
export interface ReadyMade extends ReadyMadeIndex {
  recordings: string;
  /** The path of an asset's file. Its compressed copies lie beside it. */
  pathOf(asset: string): string;
  read(asset: string): Buffer;
}

function open(root: string): ReadyMade {
  const folder = path.join(root, readyMadeFolder);
  const index: ReadyMadeIndex = JSON.parse(readFileSync(path.join(folder, "index.json"), "utf8"));
  // A file that the package's built site has is not packed a second time.
  const pathOf = (asset: string): string =>
    [folder, path.join(root, "out")]
      .map((place) => path.join(place, "engine", index.assets[asset]!.file))
      .find(existsSync)!;
  return {
    ...index,
    recordings: path.join(folder, "recordings"),
    pathOf,
    read: (asset) => readFileSync(pathOf(asset)),
  };
}

/** A checkout has none, and makes everything from its sources. The `return-this` command sets this variable. */
export const readyMade = process.env.RETURN_THIS_PACKAGE ? open(process.env.RETURN_THIS_PACKAGE) : undefined;
