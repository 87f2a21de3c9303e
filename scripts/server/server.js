import { once } from "node:events";
import { createServer } from "node:http";
import { normalizeBasePath } from "./base-path.js";
import { createHandler } from "./handler.js";
import { readBuildStamp } from "./stamp.js";

/** @import { Handler } from "./handler.js" */

/**
 * @param {object} options
 * @param {string} options.root
 * @param {number} [options.port] Any free one, unless given.
 * @param {string} [options.host] Loopback, unless given.
 * @param {string} [options.basePath] Where the site was built for, unless given.
 * @param {(handler: Handler) => Handler} [options.wrap] Stands between the network and the site, to throttle or count.
 * @returns {Promise<{ url: string, port: number, close: () => Promise<void> }>} The url ends in a slash.
 */
export async function startServer({ root, port = 0, host = "127.0.0.1", basePath, wrap = (handler) => handler }) {
  const base = normalizeBasePath(basePath ?? readBuildStamp(root)?.basePath);
  const server = createServer(wrap(createHandler({ root, basePath: base })));
  await once(server.listen(port, host), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://${hostInUrl(host)}:${address.port}${base}/`,
    port: address.port,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

/** @param {string} host */
function hostInUrl(host) {
  if (host === "0.0.0.0" || host === "::") return "localhost";
  return host.includes(":") ? `[${host}]` : host;
}
