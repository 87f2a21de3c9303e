import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { temporaryFolder } from "./fixtures/folder";
import { precompress } from "./precompress.js";

const large = "chain.link();\n".repeat(1000);

test("writes siblings for large compressible files in the hashed folders only", async () => {
  const out = temporaryFolder({
    "engine/a.wasm": large,
    "engine/small.js": "x",
    "_next/static/chunks/b.js": large,
    "_next/static/font.woff2": large,
    "index.html": large,
  });
  expect(await precompress(out, { cacheDir: temporaryFolder() })).toEqual({ files: 2, compressed: 2 });
  const siblings = readdirSync(out, { recursive: true, encoding: "utf8" }).filter((name) => /\.(br|gz)$/.test(name));
  expect(siblings.map((name) => path.basename(name)).sort()).toEqual(["a.wasm.br", "a.wasm.gz", "b.js.br", "b.js.gz"]);
  expect(String(brotliDecompressSync(readFileSync(path.join(out, "engine/a.wasm.br"))))).toBe(large);
  expect(String(gunzipSync(readFileSync(path.join(out, "_next/static/chunks/b.js.gz"))))).toBe(large);
});

test("a rebuild compresses only what changed", async () => {
  const cacheDir = temporaryFolder();
  await precompress(temporaryFolder({ "engine/a.js": large, "engine/b.js": `${large}1` }), { cacheDir });
  const out = temporaryFolder({ "engine/renamed.js": large, "engine/b.js": `${large}2` });
  expect(await precompress(out, { cacheDir })).toEqual({ files: 2, compressed: 1 });
  expect(String(gunzipSync(readFileSync(path.join(out, "engine/b.js.gz"))))).toBe(`${large}2`);
});

test("siblings that were left out are added later", async () => {
  const [out, cacheDir] = [temporaryFolder({ "engine/a.js": large }), temporaryFolder()];
  await precompress(out, { cacheDir, only: ["gzip"] });
  expect(readdirSync(path.join(out, "engine")).sort()).toEqual(["a.js", "a.js.gz"]);
  await precompress(out, { cacheDir });
  expect(readdirSync(path.join(out, "engine")).sort()).toEqual(["a.js", "a.js.br", "a.js.gz"]);
});
