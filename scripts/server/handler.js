import { STATUS_CODES } from "node:http";
import { normalizeBasePath } from "./base-path.js";
import { contentType, isCompressible } from "./content-types.js";
import { chooseEncoding } from "./encodings.js";
import { hashedFolders, SiteFiles } from "./site-files.js";

/** @import { IncomingMessage, ServerResponse } from "node:http" */
/** @typedef {(request: IncomingMessage, response: ServerResponse) => void} Handler */
/** @typedef {{ status: number, headers: Record<string, string>, bytes?: Buffer }} Reply */

const minCompressedBytes = 512;

/**
 * Answers requests for a static site. Each body goes out in one `response.end(bytes)`.
 * @param {{ root: string, basePath?: string }} options
 * @returns {Handler}
 */
export function createHandler({ root, basePath }) {
  const files = new SiteFiles(root);
  const base = normalizeBasePath(basePath);
  return async (request, response) => {
    const { status, headers, bytes } = await route(request, files, base).catch((error) => {
      console.error(error);
      return plainReply(500);
    });
    response.writeHead(status, {
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      ...(bytes && { "Content-Length": bytes.length }),
      ...headers,
    });
    response.end(request.method === "HEAD" ? undefined : bytes);
  };
}

/**
 * @param {IncomingMessage} request
 * @param {SiteFiles} files
 * @param {string} base
 * @returns {Promise<Reply>}
 */
async function route(request, files, base) {
  if (request.method !== "GET" && request.method !== "HEAD") return plainReply(405, { Allow: "GET, HEAD" });
  const target = parseTarget(request.url ?? "");
  if (!target) return plainReply(400);
  const { pathname, query } = target;
  if (base && pathname === "/") return plainReply(302, { Location: `${base}/${query}` });

  // A doubled slash names no file, and at the start of a redirect it would name another host.
  if (`${pathname}/`.startsWith(`${base}/`) && !pathname.includes("//")) {
    const name = pathname.slice(base.length);
    const reply = await fileReply(request, files, name.endsWith("/") ? `${name}index.html` : name, 200);
    if (reply) return reply;
    if (await files.find(`${name}/index.html`)) {
      return plainReply(308, { Location: `${pathname.split("/").map(encodeURIComponent).join("/")}/${query}` });
    }
  }
  return (await fileReply(request, files, "/404.html", 404)) ?? plainReply(404);
}

/** @param {string} url */
function parseTarget(url) {
  const [encoded = ""] = url.split("?");
  try {
    const pathname = decodeURIComponent(encoded);
    if (!pathname.startsWith("/") || /[\0\\]|\/\.\.?(\/|$)/.test(pathname)) return undefined;
    return { pathname, query: url.slice(encoded.length) };
  } catch {
    return undefined;
  }
}

/**
 * @param {IncomingMessage} request
 * @param {SiteFiles} files
 * @param {string} name
 * @param {200 | 404} status
 * @returns {Promise<Reply | undefined>}
 */
async function fileReply(request, files, name, status) {
  const file = await files.find(name);
  if (!file) return undefined;
  const negotiable = isCompressible(name) && file.size >= minCompressedBytes;
  const encoding = negotiable ? chooseEncoding(request.headers["accept-encoding"]) : undefined;
  const { bytes, etag } = await files.body(name, file, encoding);

  /** @type {Reply["headers"]} */
  const headers = negotiable ? { Vary: "Accept-Encoding" } : {};
  if (hashedFolders.some((folder) => name.startsWith(`/${folder}/`))) {
    headers["Cache-Control"] = "public, max-age=31536000, immutable";
  }
  if (status === 200) {
    headers.ETag = etag;
    const known = request.headers["if-none-match"];
    if (known === "*" || known?.includes(etag)) return { status: 304, headers };
  }
  headers["Content-Type"] = contentType(name);
  if (encoding) headers["Content-Encoding"] = encoding;
  return { status, headers, bytes };
}

/**
 * @param {number} status
 * @param {Reply["headers"]} [headers]
 * @returns {Reply}
 */
function plainReply(status, headers) {
  return {
    status,
    headers: { "Content-Type": "text/plain; charset=utf-8", ...headers },
    bytes: Buffer.from(`${STATUS_CODES[status]}\n`),
  };
}
