import { basePath } from "./base-path";
import { Observable } from "./observable";
import type { Expected } from "./fetch-checked";

export type AssetName =
  | "editor"
  | "editorStyles"
  | "tokenizer"
  | "checker"
  | "wasm"
  | "sandbox"
  | `python${"Checker" | "Planner" | "Sandbox" | "Wasm" | "Library"}`
  | "packages"
  | `${string}Code`
  | `${string}Types`;

/** The files under /engine/. Their names hold a hash of their content. */
export type AssetManifest = Record<AssetName, Expected & { file: string }>;

const manifest = JSON.parse(process.env.NEXT_PUBLIC_ENGINE_ASSETS ?? "{}") as AssetManifest;

/** The packages' files are listed apart, so that a page does not carry their names until a program imports one. */
export function extendManifest(more: Partial<AssetManifest>): void {
  Object.assign(manifest, more);
}

/** The part that is arriving, with its bytes received and expected; and what has arrived but takes a while to start. */
export const downloads = new Observable({ received: 0, expected: 0, part: "", starting: "" });

export class LoadError extends Error {
  constructor(what: string, cause: unknown) {
    const reason = !navigator.onLine
      ? "you are offline"
      : cause instanceof Error
        ? cause.message
        : "the download failed";
    super(`Could not load ${what}: ${reason.replace(/\.$/, "")}.`, { cause });
  }
}

export function engineUrl(file: string): string {
  return `${basePath}/engine/${file}`;
}

/** A team's site may leave Python out. */
export function hasAsset(name: AssetName): boolean {
  return name in manifest;
}

export function assetUrl(name: AssetName): string {
  return engineUrl(manifest[name]!.file);
}

const requested = new Set<AssetName>();

/** Gives an asset's size and checksum to whoever is about to fetch it. */
export function request(name: AssetName): Expected {
  requested.add(name);
  return manifest[name]!;
}

/** Starts a download, which then need not wait for the code that will read it. */
export function preload(name: AssetName): void {
  if (requested.has(name)) return;
  requested.add(name);
  const link = { rel: "preload", as: "fetch", crossOrigin: "", href: assetUrl(name) };
  document.head.append(Object.assign(document.createElement("link"), link));
}

/** Loads something once. A failure is named for the reader and then forgotten, so that the next call tries again. */
export function once<T>(what: string, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      throw cause instanceof LoadError ? cause : new LoadError(what, cause);
    }));
}
