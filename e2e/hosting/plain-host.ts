import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

const types: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
};

/** The least that a static host does: five types, no charset, no compression, no caching, no redirects. */
export async function startPlainHost(root: string, basePath: string) {
  /** The paths that were asked for and not found. */
  const missed: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://host");
    const name = decodeURIComponent(pathname.slice(basePath.length)).replace(/\/$/, "/index.html");
    const wanted = path.join(root, name);
    const isFound = pathname.startsWith(`${basePath}/`) && existsSync(wanted) && statSync(wanted).isFile();
    if (!isFound) missed.push(pathname);
    const file = isFound ? wanted : path.join(root, "404.html");
    response.writeHead(isFound ? 200 : 404, {
      "Content-Type": types[path.extname(file)] ?? "application/octet-stream",
    });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${basePath}/`,
    missed,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
