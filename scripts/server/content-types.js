import path from "node:path";

const utf8 = (/** @type {string} */ type) => `${type}; charset=utf-8`;

const compressible = new Map([
  [".html", utf8("text/html")],
  [".css", utf8("text/css")],
  [".js", utf8("text/javascript")],
  [".mjs", utf8("text/javascript")],
  [".json", utf8("application/json")],
  [".map", utf8("application/json")],
  [".webmanifest", utf8("application/manifest+json")],
  [".xml", utf8("application/xml")],
  [".txt", utf8("text/plain")],
  [".ts", utf8("text/plain")],
  [".py", utf8("text/plain")],
  [".md", utf8("text/markdown")],
  [".csv", utf8("text/csv")],
  [".sql", utf8("text/plain")],
  [".svg", "image/svg+xml"],
  [".ico", "image/x-icon"],
  [".ttf", "font/ttf"],
  [".wasm", "application/wasm"],
  [".bin", "application/octet-stream"],
]);

const compressed = new Map([
  [".woff", "font/woff"],
  [".woff2", "font/woff2"],
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".avif", "image/avif"],
  [".pdf", "application/pdf"],
  [".mp4", "video/mp4"],
  [".webm", "video/webm"],
  [".zip", "application/zip"],
]);

/** @param {string} file */
export function contentType(file) {
  const extension = path.extname(file).toLowerCase();
  return compressible.get(extension) ?? compressed.get(extension) ?? "application/octet-stream";
}

/** @param {string} file */
export function isCompressible(file) {
  return compressible.has(path.extname(file).toLowerCase());
}
