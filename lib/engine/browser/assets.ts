import { basePath } from "./base-path";
import { Observable } from "./observable";
import { waitForTurn } from "./download-turns";
import { type Expected, fetchChecked } from "./fetch-checked";

export { fetchOk } from "./fetch-checked";

export type AssetName =
  | "editor"
  | "editorStyles"
  | "editorWorker"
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

/** Bytes received and expected, over the downloads under way; and what has arrived but takes a while to start. */
export const downloads = new Observable({ received: 0, expected: 0, starting: "" });
let underWay = 0;

const largeBytes = 400_000;
const progressStepBytes = 500_000;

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

/**
 * Downloads and checks an asset, counting its bytes towards `downloads`. The type is set here, whatever the host says
 * it is. `read` must take the whole body, and is called again if the first download was wrong.
 */
export async function download<T>(name: AssetName, type: string, read: (response: Response) => Promise<T>): Promise<T> {
  const expected = manifest[name]!;
  const { bytes } = expected;
  underWay++;
  downloads.set({ expected: downloads.get().expected + bytes });
  const turn = bytes > largeBytes ? await waitForTurn() : undefined;
  let reported = 0;
  function onBytes(received: number): void {
    // A little early, so that the line is not idle while the next request travels.
    if (bytes - received < largeBytes / 2) turn?.end();
    else turn?.renew();
    // Drawing the bar for every chunk would slow a compiler that is starting meanwhile.
    if (received - reported < progressStepBytes && received !== bytes) return;
    downloads.set({ received: downloads.get().received + received - reported });
    reported = received;
  }
  try {
    const headers = { "content-type": type };
    return await fetchChecked(assetUrl(name), expected, (body) => read(new Response(body, { headers })), onBytes);
  } finally {
    turn?.end();
    if (--underWay === 0) downloads.set({ received: 0, expected: 0 });
  }
}

export function downloadText(name: AssetName): Promise<string> {
  return download(name, "text/plain", (response) => response.text());
}

/** An address for a script that stays good for as long as the page is open, network or not. */
export async function downloadScript(name: AssetName): Promise<string> {
  return URL.createObjectURL(await download(name, "text/javascript", (response) => response.blob()));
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
