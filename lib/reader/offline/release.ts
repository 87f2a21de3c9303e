/** What one build consists of. Paths are relative to the site's root, and a page's path is its route: "lessons/a/". */
export interface Release {
  /** Next writes this into every page. */
  buildId: string;
  /** A file that is on demand is kept once it is used, and is no part of "Save the whole course". */
  files: Record<string, { hash: string; bytes: number; isOnDemand?: true }>;
  groups: FileGroup[];
  /** Each page's title, as HTML. */
  titles: Record<string, string>;
  /** The start of a document in the site's style, up to the end of its head. */
  documentStart: string;
}

/** Files that are fetched ahead once the reader has any of `after`, since those would not work offline alone. */
export interface FileGroup {
  after: string[];
  keep: string[];
  /** Left out when the reader is saving data. */
  isLarge?: boolean;
}

/** A page's report of the addresses that it has loaded, or a request for the release, answered on the port. */
export type WorkerMessage = { loaded: string[] } | "release";

export const workerFile = "sw.js";

export function isPage(path: string): boolean {
  return path === "" || path.endsWith("/");
}

/** Such a file means the same in every release that has it. */
export function hasHashInName(path: string): boolean {
  return /^(_next\/static|engine)\//.test(path);
}

/** The path that an address names, whatever its query and fragment. Undefined outside the site. */
export function pathOf(address: string, root: string): string | undefined {
  const { origin, pathname } = new URL(address);
  if (!(origin + pathname).startsWith(root)) return undefined;
  const path = (origin + pathname).slice(root.length).replace(/(^|\/)index\.html$/, "$1");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export async function hashOf(bytes: BufferSource): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 8);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
