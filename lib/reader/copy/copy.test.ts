import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { splitFiles } from "../../program/split-files";
import { copyProgram } from "./copy-text";
import { mendedLabels } from "./mended-labels";

// scripts/portability/examples.test.ts compiles and runs the copy of every example. These are what readers' edits add.

const typescript = nodeTypeScript();
async function copy(source: string | Record<string, string>) {
  const files = program(source);
  return copyProgram({ files, original: [], types: await typescript.analyze(files) });
}
const codeOf = (text: string) => text.split("\n").filter((line) => line && !line.startsWith("// ----"));

test("each way to import is joined, and names that would clash are told apart", async () => {
  const { text } = await copy({
    "main.ts": `import rate, { Cart as Basket } from "./index.js";
import * as tax from "./tax.js";
import Shop from "./shop.js";
import type { Row } from "./demo.js";
const round = (row: Row) => structuredClone(row);
console.log(new Basket(), tax.add(rate), { Basket }, round({ id: 1 }), Shop);`,
    "index.ts": `export * from "./cart.js";\nexport { default } from "./tax.js";`,
    "cart.ts": `/// <reference lib="esnext.disposable" />\nclass Cart {}\nexport { Cart };`,
    "tax.ts": `const { round } = Math, structuredClone = 1;
export const add = (n: number) => ({ round, n: n + structuredClone });
export default 15;`,
    "shop.ts": "export default class Shop {}",
    "demo.ts": `type Id = number;\n// Not needed.\nconsole.log("demo");\nexport interface Row { id: Id }`,
    "unused.ts": `console.log("unused");`,
  });
  expect(codeOf(text)).toEqual([
    '/// <reference lib="esnext.disposable" />',
    "class Cart {}",
    "const { round: round2 } = Math, structuredClone2 = 1;",
    "export const add = (n: number) => ({ round: round2, n: n + structuredClone2 });",
    "const rate = 15;",
    "export class Shop {}",
    "type Id = number;",
    "export interface Row { id: Id }",
    "const round = (row: Row) => structuredClone(row);",
    "console.log(new Cart(), add(rate), { Basket: Cart }, round({ id: 1 }), Shop);",
  ]);
  expect((await typescript.analyze(program(text))).problems).toEqual([]);
});

test.each([
  ["[1].values().take(1);", "esnext"],
  ["Promise.withResolvers();", "es2024.promise"],
])("%s asks for a library by a name that TypeScript 5 knows too", async (code, lib) => {
  expect((await copy(code)).text.match(/(?<=<reference lib=").*(?=")/g)).toEqual([lib]);
});

test("a package is imported once, and is named with its types", async () => {
  const { text, notes } = await copy({
    "main.ts": `import { DateTime as Time } from "luxon";\nimport { start } from "./a.js";\nstart.diff(Time.now());`,
    "a.ts": `import { DateTime, type Zone } from "luxon";\nexport const start = DateTime.now(), zone: Zone = start.zone;`,
  });
  expect(notes).toContain("Install first: npm install luxon @types/luxon");
  expect(codeOf(text).slice(1, 2)).toEqual(['import { DateTime, type Zone } from "luxon";']);
  expect(text).toContain("start.diff(DateTime.now());");
});

test.each([
  ['import { A as B } from "./a.js";\nclass A extends B {}', "A means a different thing"],
  ['import { A as B } from "./a.js";\nconst make = (A: number) => new B();', "A would mean two things"],
  ['import * as a from "./a.js";\nconsole.log(a);', "imports a, which no file declares"],
  ['await import("./a.js");', "loads a file with import()"],
  ['import "./b.js";', "which is not here"],
  ['import type { made } from "./a.js";\nlet a: typeof made;', "joining would run it"],
  ['import "./a.js";\nconst = ;', "has a syntax error"],
])("%j cannot be joined, and is copied with @filename comments", async (main, reason) => {
  const source = { "main.ts": `${main}\n`, "a.ts": "export class A {}\nexport const made = new A();\n" };
  const { text, notes } = await copy(source);
  expect(notes).toEqual([expect.stringContaining(reason)]);
  expect(splitFiles(text)).toEqual(program(source));
});

test("labels go, but not a reader's comment, a string, or a directive that the compiler needs", async () => {
  const kept = [
    "// @throws Error if empty",
    "const a = `",
    "// @warns x",
    "`;",
    "// @ts-expect-error TS2322",
    "const b: 1 = 2;",
  ];
  const { text } = await copy([...kept, "// @ts-expect-error TS2322", "// @throws TypeError", "a.trim();"].join("\n"));
  expect(text).toBe([...kept, "a.trim();"].join("\n"));
});

test("Python's labels go, and its files are copied under comments of its own", () => {
  const files = program({
    "main.py": "import a\n# @error reportX why\n# @raises KeyError\na.b\n",
    "a.py": "import typing_extensions\n",
  });
  expect(copyProgram({ files, original: files, types: undefined }).text).toBe(
    "# Install first: pip install typing_extensions\n# @filename: a.py\nimport typing_extensions\n# @filename: main.py\nimport a\na.b\n",
  );
});

test("a label is mended once its mistake is known not to happen", async () => {
  const files = program(
    `// @warns discarded-result\n"a".trim();\n// @warns discarded-result\n// @throws TypeError\nconsole.log();`,
  );
  const { problems } = await typescript.analyze(files);
  const mended = (findings: Parameters<typeof mendedLabels>[2]) =>
    mendedLabels(files[0]!, files, findings).map(({ kind, targetLine }) => `${kind} ${targetLine}`);
  const threw = { how: "threw", name: "TypeError", text: "", rejection: false, frames: [] as never[] } as const;
  expect(mended({})).toEqual([]);
  expect(mended({ problems, ending: threw })).toEqual(["warns 5"]);
  expect(mended({ ending: { how: "finished" } })).toEqual(["throws 5"]);
});
