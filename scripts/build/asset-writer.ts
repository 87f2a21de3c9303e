import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { contentHash } from "../../lib/course/build/cache";
import type { AssetManifest, AssetName } from "../../lib/engine/browser/assets";
import { checksum } from "../../lib/engine/browser/checksum";
import { readyMade } from "../../lib/program/node/ready-made";
import { writeWhole } from "../../lib/program/node/write-whole.js";
import { suffixes } from "../server/encodings.js";

/**
 * `sources` are the files on disk that the content was made from. The licence notices are drawn from them, and a change
 * to one outside the project makes the build stale.
 */
export type WriteAsset = (
  name: AssetName,
  extension: string,
  content: string | Uint8Array,
  sources: readonly string[],
) => AssetManifest[AssetName];

export interface AssetWriter {
  write: WriteAsset;
  manifest: Partial<AssetManifest>;
  /** Absolute paths, by the asset's name. */
  sources: Map<string, string[]>;
  /** The licence notices of the assets that came ready-made. */
  notices: Set<string>;
}

/** Writes files into a folder, under names that hold a hash of their content. */
export function createAssetWriter(folder: string, onWritten?: (file: string) => void): AssetWriter {
  const writer: AssetWriter = {
    manifest: {},
    sources: new Map(),
    notices: new Set(),
    write(name, extension, content, sources) {
      const bytes = Buffer.from(content);
      // A package's name can hold a slash and dots. The offline copy takes all before the first dot as the file's role.
      const file = `${name.replace(/[^\w-]/g, "_")}.${contentHash(bytes)}.${extension}`;
      writeWhole(path.join(folder, file), bytes);
      writer.manifest[name] = { file, bytes: bytes.length, checksum: checksum(bytes) };
      writer.sources.set(
        name,
        sources.map((source) => path.resolve(source)),
      );
      if (readyMade?.assets[name]?.file === file) {
        for (const place of readyMade.assets[name].notices) writer.notices.add(readyMade.notices[place]!);
        for (const suffix of Object.values(suffixes)) {
          const copy = readyMade.pathOf(name) + suffix;
          if (existsSync(copy)) writeWhole(path.join(folder, file + suffix), readFileSync(copy));
        }
      } else onWritten?.(path.join(folder, file));
      return writer.manifest[name]!;
    },
  };
  return writer;
}

export async function bundleFor(
  entry: string,
  options: BuildOptions = {},
): Promise<{ js: string; css: string; sources: string[] }> {
  const { outputFiles = [], metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    format: "iife",
    outdir: "bundle",
    write: false,
    logLevel: "error",
    ...options,
    metafile: true,
  });
  const textOf = (extension: string): string => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  const sources = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((input) => inputs[input]!.bytesInOutput > 0),
  );
  return { js: textOf(".js"), css: textOf(".css"), sources };
}
