import { createHash } from "node:crypto";
import { readFile, realpath, stat } from "node:fs/promises";
import path from "node:path";
import { compress, suffixes } from "./encodings.js";

/** @import { Encoding } from "./encodings.js" */
/** @typedef {{ path: string, size: number, revision: string }} SiteFile */
/** @typedef {{ bytes: Buffer, etag: string }} Body */

/** Folders whose file names hold a hash of their content. */
export const hashedFolders = ["_next/static", "engine"];

const notThere = new Set(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"]);

/** @type {Map<string, { revision: string, body: Promise<Body> }>} Shared by all the servers of a process. */
const bodies = new Map();

/** The files under one root. Each is read and compressed once, and again only if it changes. */
export class SiteFiles {
  #root;

  /** @param {string} root */
  constructor(root) {
    this.#root = path.resolve(root);
  }

  /**
   * Finds a regular file that is really inside the root, symbolic links followed.
   * @param {string} name
   * @returns {Promise<SiteFile | undefined>}
   */
  async find(name) {
    try {
      const [root, file] = await Promise.all([realpath(this.#root), realpath(path.join(this.#root, name))]);
      if (!file.startsWith(root + path.sep)) return undefined;
      const stats = await stat(file);
      if (!stats.isFile()) return undefined;
      return { path: file, size: stats.size, revision: `${stats.ino}:${stats.size}:${stats.ctimeMs}` };
    } catch (error) {
      if (!notThere.has(/** @type {NodeJS.ErrnoException} */ (error).code ?? "")) throw error;
    }
  }

  /**
   * @param {string} name
   * @param {SiteFile} file
   * @param {Encoding} [encoding]
   */
  async body(name, file, encoding) {
    const sibling = encoding && (await this.find(name + suffixes[encoding]));
    return sibling ? this.#cached(sibling) : this.#cached(file, encoding);
  }

  /**
   * @param {SiteFile} file
   * @param {Encoding} [encoding]
   */
  #cached(file, encoding) {
    const key = `${encoding}:${file.path}`;
    const known = bodies.get(key);
    if (known?.revision === file.revision) return known.body;
    const body = load(file.path, encoding);
    bodies.set(key, { revision: file.revision, body });
    body.catch(() => bodies.delete(key));
    return body;
  }
}

/**
 * @param {string} file
 * @param {Encoding} [encoding]
 * @returns {Promise<Body>}
 */
async function load(file, encoding) {
  const plain = await readFile(file);
  const bytes = encoding ? await compress(plain, encoding, "quick") : plain;
  // From the content, so that a rebuild keeps the tags of files that it did not change.
  return { bytes, etag: `"${createHash("sha256").update(bytes).digest("base64url").slice(0, 22)}"` };
}
