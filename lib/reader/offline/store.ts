import { fetchPacked, isWorthPacking } from "../../engine/browser/fetch-packed";
import { hashOf, isPage, pathOf, type Release } from "./release";

/** The host answered, but not with this release's file. */
export class WrongFile extends Error {}

/** Marks the store's own downloads, which the worker lets through untouched. */
export const downloadHeader = "x-offline-download";

export const cachePrefix = "return-this:files:";
const notesPrefix = "return-this:notes:";

/**
 * The reader's copy of a release, shared by the worker and the page. A file is kept under its path and the hash of its
 * content, so releases share what they have in common and can never be given each other's files.
 */
export class Store {
  #isDestroyed = false;

  /** `root` is the site's address, with a slash at the end. */
  constructor(
    readonly root: string,
    readonly release: Release,
  ) {}

  lists(path: string): boolean {
    return Object.hasOwn(this.release.files, path);
  }

  async read(path: string): Promise<Response | undefined> {
    return (await this.#files()).match(this.#keyOf(path));
  }

  /** For a page of an earlier release that is still open. */
  async readEarlier(path: string): Promise<Response | undefined> {
    return (await this.#files()).match(this.root + path, { ignoreSearch: true });
  }

  /** The paths of this release that are here. */
  async held(): Promise<Set<string>> {
    const keys = new Set(await this.#keys());
    return new Set(Object.keys(this.release.files).filter((path) => keys.has(this.#keyOf(path))));
  }

  /** The paths that are here from any release. */
  async heldFromAny(): Promise<string[]> {
    return (await this.#keys()).flatMap((key) => pathOf(key, this.root) ?? []);
  }

  /** The keys of the files that only other releases use. */
  async leftovers(): Promise<string[]> {
    const own = new Set(Object.keys(this.release.files).map((path) => this.#keyOf(path)));
    return (await this.#keys()).filter((key) => !own.has(key));
  }

  async remove(keys: string[]): Promise<void> {
    const files = await this.#files();
    await Promise.all(keys.map((key) => files.delete(key)));
  }

  /** Removes all that is kept of every release. */
  async destroy(): Promise<void> {
    this.#isDestroyed = true;
    await Promise.all([caches.delete(cachePrefix + this.root), caches.delete(notesPrefix + this.root)]);
  }

  fetchFromHost(path: string, request: Request): Promise<Response> {
    const { url, cache, headers } = request;
    const isPacked = isWorthPacking(path, this.release.files[path]!.bytes);
    return isPacked
      ? fetchPacked(url, { cache, headers, priority: headers.has(downloadHeader) ? "low" : "auto" })
      : fetch(request);
  }

  /** Keeps a response that was fetched anyway. */
  keep(path: string, response: Response): Promise<void> {
    return this.#unlessHeld(path, () => this.#put(path, response));
  }

  /** `address` is the one that the page used, query and all, which is where the HTTP cache has the file. */
  download(path: string, { address = this.root + path, onBytes }: DownloadOptions = {}): Promise<void> {
    const attempt = async (cache: RequestCache): Promise<void> => {
      const request = new Request(address, { cache, priority: "low", headers: { [downloadHeader]: "1" } });
      await this.#put(path, await this.fetchFromHost(path, request), onBytes);
    };
    return this.#unlessHeld(path, () =>
      // The HTTP cache may have the file of another release.
      attempt("force-cache").catch((error: unknown) =>
        error instanceof WrongFile ? attempt("reload") : Promise.reject(error),
      ),
    );
  }

  async readNote<Name extends keyof Notes>(name: Name): Promise<Notes[Name] | undefined> {
    return (await (await this.#notes()).match(this.root + name))?.json();
  }

  async writeNote<Name extends keyof Notes>(name: Name, value: Notes[Name]): Promise<void> {
    await (await this.#notes()).put(this.root + name, new Response(JSON.stringify(value)));
  }

  /** The lock is what keeps tabs and workers from fetching one file side by side. */
  async #unlessHeld(path: string, add: () => Promise<void>): Promise<void> {
    await navigator.locks.request(this.#keyOf(path), async () => {
      if (!(await this.read(path))) await add();
    });
  }

  async #put(path: string, response: Response, onBytes?: DownloadOptions["onBytes"]): Promise<void> {
    if (!response.ok) throw new WrongFile(`the server answered ${response.status} for /${path}`);
    let received = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        onBytes?.((received += chunk.length));
        controller.enqueue(chunk);
      },
    });
    const bytes = await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
    const isGenuine =
      (await hashOf(bytes)) === this.release.files[path]!.hash ||
      // Some hosts add a script of their own to every page.
      (isPage(path) && new TextDecoder().decode(bytes).includes(this.release.buildId));
    if (!isGenuine) throw new WrongFile(`the server sent something else for /${path}`);
    // A new response has no trace of a redirect, which a navigation would refuse, and no Vary header.
    const headers = { "content-type": response.headers.get("content-type") ?? "application/octet-stream" };
    await (await this.#files()).put(this.#keyOf(path), new Response(bytes, { headers }));
  }

  #keyOf(path: string): string {
    return new URL(`${this.root}${path}?${this.release.files[path]!.hash}`).href;
  }

  async #keys(): Promise<string[]> {
    return (await (await this.#files()).keys()).map(({ url }) => url);
  }

  #files(): Promise<Cache> {
    return this.#open(cachePrefix);
  }

  #notes(): Promise<Cache> {
    return this.#open(notesPrefix);
  }

  /** Opening a cache makes it, and work that was under way must not bring one back. */
  async #open(prefix: string): Promise<Cache> {
    if (this.#isDestroyed) throw new Error("the site has gone from this address");
    return caches.open(prefix + this.root);
  }
}

interface DownloadOptions {
  address?: string;
  /** Called with the file's bytes so far. */
  onBytes?: (received: number) => void;
}

interface Notes {
  /** The reader saved the whole course, and so wants all of every later release. */
  isSaved: boolean;
  /** Files of earlier releases, and the pages that may still ask for them. */
  retired: { keys: string[]; clientIds: string[] };
}
