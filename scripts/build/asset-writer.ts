import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { contentHash } from "../../lib/course/build/cache";
import type { AssetManifest, AssetName } from "../../lib/engine/browser/assets";
import { checksum } from "../../lib/engine/browser/checksum";
import { folders } from "./folders";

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
  /** Absolute paths. */
  sources: Set<string>;
}

/** Writes files into public/engine, under names that hold a hash of their content. */
export function createAssetWriter(onWritten?: (file: string) => void): AssetWriter {
  const writer: AssetWriter = {
    manifest: {},
    sources: new Set(),
    write(name, extension, content, sources) {
      const bytes = Buffer.from(content);
      // A package's name can hold a slash and dots. The offline copy takes all before the first dot as the file's role.
      const file = `${name.replace(/[^\w-]/g, "_")}.${contentHash(bytes)}.${extension}`;
      mkdirSync(folders.engine, { recursive: true });
      writeFileSync(path.join(folders.engine, file), bytes);
      writer.manifest[name] = { file, bytes: bytes.length, checksum: checksum(bytes) };
      for (const source of sources) writer.sources.add(path.resolve(source));
      onWritten?.(path.join(folders.engine, file));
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
