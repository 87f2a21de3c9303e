import { gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { checksum } from "./checksum";
import { fetchChecked } from "./fetch-checked";

const file = Buffer.from("self.answer = 42;\n".repeat(30_000));
const expected = { bytes: file.length, checksum: checksum(file) };
const compressed = { headers: { "content-encoding": "br" } };
const page = { headers: { "content-type": "text/html" } };

afterEach(() => vi.unstubAllGlobals());

async function download(host: (url: string, init?: RequestInit) => Response) {
  const asked: string[] = [];
  vi.stubGlobal("fetch", async (url: string, init?: RequestInit) => (asked.push(url), host(url, init)));
  const text = await fetchChecked(
    "/engine/a.js",
    expected,
    (body) => new Response(body).text(),
    () => {},
  );
  expect(text === String(file)).toBe(true);
  return asked;
}

test("a checksum can be taken in pieces", () => {
  expect(checksum(Buffer.from("foobar")) >>> 0).toBe(0xbf9cf968);
  expect(checksum(file.subarray(7), checksum(file.subarray(0, 7)))).toBe(expected.checksum);
});

test.each<[string, () => Response, RegExp]>([
  ["a sign-in page", () => new Response("\n<!doctype html>Sign in", page), /web page in its place.*sign-in/],
  ["a refusal", () => new Response("", { status: 401 }), /answered 401.*sign-in/],
  ["a file cut short", () => new Response(file.subarray(0, 99), compressed), /sent 99 bytes/],
  ["an empty answer", () => new Response(null, { status: 204, ...compressed }), /sent 0 bytes/],
  ["one byte altered", () => new Response(file.with(5000, 0), compressed), /altered/],
])("%s is refused, and named", async (_, answer, message) => {
  await expect(download(answer)).rejects.toThrow(message);
});

test("a 403 is a missing file where the front page opens, and a refusal where it does not", async () => {
  const refused = () => new Response("", { status: 403 });
  await expect(download((url) => (url === "/" ? new Response("") : refused()))).rejects.toThrow(/Reloading the page/);
  await expect(download(refused)).rejects.toThrow(/answered 403.*sign-in/);
});

test("a wrong answer in the HTTP cache is replaced", async () => {
  await download((_, init) => (init?.cache === "reload" ? new Response(file, compressed) : new Response("<p>", page)));
});

test("the packed copy is fetched only from a host that does not compress, and may be missing", async () => {
  const [plain, packed] = ["/engine/a.js", "/engine/a.js.gz"];
  const withCopy = (copy: () => Response) => download((url) => (url === packed ? copy() : new Response(file)));
  expect(await download(() => new Response(file, compressed))).toEqual([plain]);
  expect(await withCopy(() => new Response(gzipSync(file)))).toEqual([plain, packed]);
  expect(await withCopy(() => new Response(file, compressed))).toEqual([plain, packed]);
  expect(await withCopy(() => new Response("", { status: 404 }))).toEqual([plain, packed, plain]);
  expect(await withCopy(() => new Response("<p>Home", page))).toEqual([plain, packed, plain]);
});
