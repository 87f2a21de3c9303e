import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { content, repository } from "./programs";

// The content check runs no fenced code, so what this lesson says of its fences is proved here.
const read = (name: string) => readFileSync(path.join(content, "lessons/60-design/33-pipe-or-chain", name), "utf8");
const lesson = read("lesson.mdx");
const [chained = "", functions = ""] = [...lesson.matchAll(/^```js\r?\n(.*?)^```/gms)].map(([, code]) => code);

async function bundle(contents: string): Promise<string> {
  const stdin = { contents, loader: "ts", resolveDir: repository } as const;
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
  return outputFiles[0]!.text;
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(bytes < 9950 ? 1 : 0)} kB`;
}

test.each([
  ["Lodash, as a chain", chained],
  ["Lodash, as two functions", functions],
  ["RxJS, with every export kept", 'import * as rxjs from "rxjs"; console.log(rxjs);'],
  ["RxJS, as in the example", read("observable.ts")],
])("the lesson gives esbuild's size for %s", async (name, source) => {
  const code = await bundle(source);
  const row = lesson.split(/\r?\n/).find((line) => line.startsWith(`| ${name} |`));
  expect(row).toBe(`| ${name} | ${kilobytes(Buffer.byteLength(code))} | ${kilobytes(gzipSync(code).length)} |`);
});

test.each([
  ["chain", chained],
  ["functions", functions],
])("Lodash's %s, once bundled, prints the first two scores", async (_, source) => {
  const printed: unknown[] = [];
  new Function("console", await bundle(source))({ log: (value: unknown) => printed.push(value) });
  expect(printed).toEqual([[40, 75]]);
});
