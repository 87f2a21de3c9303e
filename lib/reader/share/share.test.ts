import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import lzString from "lz-string";
import { describe, expect, test } from "vitest";
import type { Files } from "../../program/files";
import { limits } from "../../program/limits";
import { fingerprint } from "../../program/fingerprint";
import { decompress } from "./decompress";
import { decodeShareUrl, encodeShareUrl, typescriptPlaygroundUrl } from ".";

fc.configureGlobal({ seed: 2339, numRuns: 300 });

const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const awkward = fc.constantFrom("\r\n", "\n", "😀", "\ud800", "\udfff", "\0", "\ufeff", "__proto__", "aaaa", ".add(1)");
const text = fc.string({ unit: fc.oneof(codeUnit, awkward, fc.string()), maxLength: 60, size: "max" });
const main = (text: string): Files => [{ name: "main.ts", text }];
const numbered = (texts: string[]): Files => texts.map((text, i) => ({ name: `größe-${i}.ts`, text }));
const severalFiles = fc.array(text, { minLength: 2, maxLength: 5 }).map(numbered);
const program = fc.oneof(text.map(main), severalFiles);
const problem = (pattern: RegExp) => ({ problem: expect.stringMatching(pattern) });

describe("round trips", () => {
  test("are exact", async () => {
    await fc.assert(
      fc.property(program, (files) => {
        expect(decodeShareUrl(new URL(encodeShareUrl(files), "http://localhost/").hash)).toEqual({ files });
      }),
      { examples: [[main("")], [numbered(["", ""])], [main("__proto__".repeat(200))]] },
    );
  });

  test("survive percent-encoding, and plus signs turned to spaces", async () => {
    await fc.assert(
      fc.property(program, (files) => {
        const link = encodeShareUrl(files).slice(1);
        const encoded = encodeURIComponent(link);
        const spaced = link.replaceAll("+", " ");
        for (const form of [encoded, encodeURIComponent(encoded), spaced, encodeURI(spaced)]) {
          expect(decodeShareUrl(`#${form}`)).toEqual({ files });
        }
      }),
    );
  });

  test("the stored sample of each form still opens", () => {
    const samples = readFileSync(new URL("fixtures/links-v1.json", import.meta.url), "utf8");
    for (const { link, files } of JSON.parse(samples) as { link: string; files: Files }[]) {
      expect(decodeShareUrl(link)).toEqual({ files });
    }
  });
});

test("one file uses the TypeScript Playground's form", () => {
  const fragment = `#code/${lzString.compressToEncodedURIComponent("let a = 1;")}`;
  expect(encodeShareUrl([{ name: "any.ts", text: "let a = 1;" }])).toBe(fragment);
  const { origin, pathname, hash } = new URL(typescriptPlaygroundUrl({ name: "any.ts", text: "let a = 1;" }));
  expect([origin + pathname, hash]).toEqual(["https://www.typescriptlang.org/play", fragment]);
});

test("a link to the TypeScript Playground asks for a module, the newest built-ins and the program's options", () => {
  const text = "await [1].toSorted();";
  const { searchParams, hash } = new URL(
    typescriptPlaygroundUrl({ name: "a.js", text }, { experimentalDecorators: true }),
  );
  expect(Object.fromEntries(searchParams)).toMatchObject({
    target: "99",
    experimentalDecorators: "true",
    filetype: "js",
  });
  expect(decodeShareUrl(hash, `?${searchParams}`)).toEqual({
    files: [{ name: "main.js", text: `${text}\nexport {};\n` }],
  });
});

test("a JavaScript file keeps its name in a link", () => {
  const files = [{ name: "counter.cjs", text: "exports.n = 1;" }];
  expect(decodeShareUrl(encodeShareUrl(files))).toEqual({ files });
});

test("the Playground's #src= form opens, and a link splits at its @filename comments where it can", () => {
  const text = 'console.log("100% + thé/🍵");';
  expect(decodeShareUrl(`#src=${encodeURIComponent(text)}`)).toEqual({ files: [{ name: "main.ts", text }] });
  expect(decodeShareUrl("#src=%F0%9F")).toEqual({ problem: expect.stringContaining("damaged") });
  const linkTo = (source: string) => decodeShareUrl(encodeShareUrl([{ name: "main.ts", text: source }]));
  expect(linkTo("// @filename: a.ts\n1\n// @filename: b.ts\n2")).toMatchObject({
    files: [{ name: "b.ts" }, { name: "a.ts" }],
  });
  expect(linkTo("// @filename: a.json\n{}")).toEqual({
    files: [{ name: "main.ts", text: "// @filename: a.json\n{}" }],
    notice: expect.stringContaining('"// @filename: a.json"'),
  });
});

test.each(["", "#", "#exercise", "#code", "#files", "#codec/Q", "#%"])("%j is no program link", (hash) => {
  expect(decodeShareUrl(hash)).toBeUndefined();
});

describe("damage", () => {
  test("a cut link gives a message", async () => {
    await fc.assert(
      fc.property(program, fc.nat(), (files, at) => {
        const link = encodeShareUrl(files);
        const start = link.indexOf("/") + 1;
        const cut = link.slice(0, start + (at % (link.length - start)));
        expect(decodeShareUrl(cut)).toEqual(problem(/cut short/));
      }),
    );
  });

  test("an altered link of several files gives a message", async () => {
    await fc.assert(
      fc.property(severalFiles, fc.nat(), fc.constantFrom(..."AQgz07+-/%$"), (files, at, character) => {
        const link = encodeShareUrl(files);
        const i = "#files/".length + (at % (link.length - "#files/".length));
        fc.pre(link[i] !== character);
        expect(decodeShareUrl(link.slice(0, i) + character + link.slice(i + 1))).toEqual(problem(/link/));
      }),
    );
  });

  test("an altered #code/ link opens only if it is the very link of another program", async () => {
    await fc.assert(
      fc.property(text, fc.nat(), fc.constantFrom(..."AQgz07+-"), (source, at, character) => {
        const link = encodeShareUrl(main(source));
        const i = "#code/".length + (at % (link.length - "#code/".length));
        const altered = link.slice(0, i) + character + link.slice(i + 1);
        const decoded = decodeShareUrl(altered);
        if (decoded && "files" in decoded) expect(encodeShareUrl(decoded.files)).toBe(altered);
        else expect(decoded).toEqual(problem(/damaged/));
      }),
    );
  });

  test.each(["#code/", "#code/!!!", "#code/%E0%A4%A", "#code/QQQQ", "#files/0/a/Q"])("%s is damaged", (hash) => {
    expect(decodeShareUrl(hash)).toEqual(problem(/damaged/));
  });

  test.each(["", "[]\n", "{}\n", '[["a.ts",2]]\nx', '[["a.ts",0]]\nx', '[["a.ts",-1],["b.ts",1]]\n', "[[1,0]]\n"])(
    "a right checksum does not excuse the body %j",
    (body) => {
      const link = `#files/1/${fingerprint(body)}/${lzString.compressToEncodedURIComponent(body)}`;
      expect(decodeShareUrl(link)).toEqual(problem(/damaged/));
    },
  );

  test("a newer version is named as such", () => {
    expect(decodeShareUrl("#files/2/anything")).toEqual(problem(/newer version/));
  });

  test.each(["../up.ts", "<b>.ts", "notes.txt", "MAIN.ts"])("the file name %s is refused", (name) => {
    expect(decodeShareUrl(encodeShareUrl([...main(""), { name, text: "" }]))).toEqual(problem(/file name/));
  });
});

describe("limits", () => {
  test.each([
    ["one file", (extra: string) => main("a".repeat(limits.sourceBytes) + extra)],
    ["two-byte letters", (extra: string) => main("é".repeat(limits.sourceBytes / 2) + extra)],
    ["several files", (extra: string) => numbered(["\n".repeat(limits.sourceBytes - 1), `"${extra}`])],
  ])("size, with %s", (_, make) => {
    expect(decodeShareUrl(encodeShareUrl(make("")))).toEqual({ files: make("") });
    expect(decodeShareUrl(encodeShareUrl(make("a")))).toEqual(problem(/500 KB/));
  });

  test("number of files", () => {
    const files = numbered(Array<string>(limits.files + 1).fill("x"));
    expect(decodeShareUrl(encodeShareUrl(files.slice(1)))).toEqual({ files: files.slice(1) });
    expect(decodeShareUrl(encodeShareUrl(files))).toEqual(problem(/20 files/));
  });

  test("decoding stops at the limit, without reading on to the end", () => {
    const withoutEnd = lzString.compressToEncodedURIComponent("a".repeat(10_000)).slice(0, -5);
    expect(decompress(withoutEnd, 10_000)).toEqual({ fault: "cut" });
    expect(decompress(withoutEnd, 1_000)).toEqual({ fault: "too-long" });
  });
});
