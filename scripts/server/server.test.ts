import { readFileSync, symlinkSync } from "node:fs";
import { request, type IncomingMessage } from "node:http";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { chooseEncoding } from "./encodings.js";
import { temporaryFolder, writeFiles } from "./fixtures/folder";
import { startServer } from "./server.js";

const script = "chain.link();\n".repeat(100);

async function site(files: Record<string, string> = {}, options: Partial<Parameters<typeof startServer>[0]> = {}) {
  const folder = temporaryFolder({ "outside.txt": "outside", "out-too/index.html": "outside" });
  const root = path.join(folder, "out");
  writeFiles(root, { "index.html": "home", "404.html": "lost", "lessons/a/index.html": "a", "a.js": script, ...files });
  const server = await startServer({ root, ...options });
  onTestFinished(server.close);

  // Unlike fetch, this sends the path as it is and leaves the body encoded.
  async function get(target: string, headers: Record<string, string> = {}, method = "GET") {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request({ host: "127.0.0.1", port: server.port, path: target, headers, method }, resolve)
        .on("error", reject)
        .end();
    });
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
  }
  return { root, server, get };
}

test("serves pages, and redirects to their trailing slash", async () => {
  const { get } = await site({ "größe [1]/index.html": "odd" });
  expect(await get("/")).toMatchObject({ status: 200, text: "home" });
  expect(await get("/lessons/a/?path=b")).toMatchObject({ status: 200, text: "a" });
  expect(await get("/lessons/a?path=b")).toMatchObject({ status: 308, headers: { location: "/lessons/a/?path=b" } });
  const { headers } = await get(encodeURI("/größe [1]"));
  expect((await get(headers.location!)).text).toBe("odd");
});

test.each([
  ["engine/esbuild-1a.wasm", "application/wasm", /immutable/],
  ["_next/static/media/inter.woff2", "font/woff2", /immutable/],
  ["lessons/a/index.txt", "text/plain; charset=utf-8", /^no-cache$/],
  ["embed.js", "text/javascript; charset=utf-8", /^no-cache$/],
  ["notes/rows.unknown", "application/octet-stream", /^no-cache$/],
])("%s has the right type and cache header", async (name, type, cache) => {
  const { headers } = await (await site({ [name]: "x" })).get(`/${name}`);
  expect(headers).toMatchObject({ "content-type": type, "cache-control": expect.stringMatching(cache) });
});

test.each(["/nothing", "/lessons/", "/a.js/", "/engine/gone.js", "//lessons/a", `/${"x".repeat(300)}`])(
  "missing file %#: gets the 404 page, which is not cached",
  async (target) => {
    const reply = await (await site()).get(target, { "if-none-match": "*" });
    expect(reply).toMatchObject({ status: 404, text: "lost", headers: { "cache-control": "no-cache" } });
  },
);

test.each(["/%", "/a%00.js", "/../outside.txt", "/%2e%2e/outside.txt", "/..%2foutside.txt", "/..%5coutside.txt", "*"])(
  "%s is a bad request",
  async (target) => {
    expect((await (await site()).get(target)).status).toBe(400);
  },
);

test("a symbolic link does not lead outside the root", async () => {
  const { root, get } = await site();
  symlinkSync(path.join(root, "../out-too"), path.join(root, "link"));
  expect(await get("/link/")).toMatchObject({ status: 404, text: "lost" });
});

test("HEAD gives the headers alone, and other methods are refused", async () => {
  const { get } = await site();
  expect(await get("/", {}, "HEAD")).toMatchObject({ status: 200, text: "", headers: { "content-length": "4" } });
  expect(await get("/", {}, "POST")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
});

test("an ETag gives 304 until the file changes", async () => {
  const { root, get } = await site();
  const known = { "if-none-match": `"other", W/${(await get("/")).headers.etag}` };
  expect(await get("/", known)).toMatchObject({ status: 304, text: "" });
  writeFiles(root, { "index.html": "new home" });
  expect(await get("/", known)).toMatchObject({ status: 200, text: "new home" });
});

test("compresses on the fly, with a tag for each encoding", async () => {
  const { get } = await site({ "a.woff2": script });
  const plain = await get("/a.js");
  const br = await get("/a.js", { "accept-encoding": "gzip, br" });
  const gzip = await get("/a.js", { "accept-encoding": "gzip" });
  expect([plain.bytes, brotliDecompressSync(br.bytes), gunzipSync(gzip.bytes)].map(String)).toEqual(
    Array(3).fill(script),
  );
  expect(br.headers).toMatchObject({ "content-encoding": "br", vary: "Accept-Encoding" });
  expect(new Set([plain, br, gzip].map(({ headers }) => headers.etag)).size).toBe(3);
  expect((await get("/a.woff2", { "accept-encoding": "br" })).text).toBe(script);
});

test("prefers a precompressed sibling", async () => {
  const { get } = await site({ "a.js.br": "from the build" });
  expect(await get("/a.js", { "accept-encoding": "br" })).toMatchObject({
    text: "from the build",
    headers: { "content-encoding": "br", "content-type": "text/javascript; charset=utf-8" },
  });
});

test.each([
  ["gzip, deflate, br, zstd", "br"],
  ["br;q=0.5, GZIP", "gzip"],
  ["*, br; q=0", "gzip"],
  ["identity", undefined],
])("Accept-Encoding %s chooses %s", (header, encoding) => {
  expect(chooseEncoding(header)).toBe(encoding);
});

test("mounts the site where its stamp says it was built for", async () => {
  const stamp = readFileSync(new URL("fixtures/build-stamp-v1.json", import.meta.url), "utf8");
  const { server, get } = await site({ "build-stamp.json": stamp, "engine/a.js": "x" });
  expect(server.url).toBe(`http://127.0.0.1:${server.port}/team/course/`);
  expect((await get("/team/course/lessons/a/")).text).toBe("a");
  expect((await get("/team/course/engine/a.js")).headers["cache-control"]).toMatch(/immutable/);
  for (const target of ["/", "/team/course"]) expect((await get(target)).headers.location).toBe("/team/course/");
  for (const target of ["/a.js", "/team/coursea.js"]) expect((await get(target)).status).toBe(404);
});

test("the handler can be wrapped", async () => {
  const { get } = await site(
    {},
    { wrap: (handle) => (request, response) => handle(request, response.setHeader("via", "wrap")) },
  );
  expect(await get("/")).toMatchObject({ text: "home", headers: { via: "wrap" } });
});
