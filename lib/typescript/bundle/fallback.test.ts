import { expect, test } from "vitest";
import { readCases, program } from "../../engine/fixtures/programs";
import { readExamples, recorder } from "../../course/build/fixtures/examples";
import { createNodeToolchain } from "../../engine/node/typescript";
import { siteShelf } from "../../engine/node/packages";
import { runProgram } from "../../engine/run-program";
import { reportRun } from "../../report/report";
import { compile } from "../compile";
import { createTypeScript } from "../language";
import { fallbackBundle } from "./fallback";

const fallback = (files) => fallbackBundle(files, {}, siteShelf().catalog.packages);
const twoFiles = (main, other) => [...program(main), { name: "other.ts", text: other }];
const withFallback = createTypeScript({
  ...createNodeToolchain(),
  compile: (files, trace) => compile(files, trace, [], async (traced) => ({ bundle: fallback(traced)! })),
});

const programs = [
  ...(await readExamples()),
  ...readCases().map(({ name, text }) => ({ title: name, files: program(text) })),
  ...Object.entries({
    exports:
      "export class A { b() { return this; } }\nexport const a = new A().b();\nexport { a as c };\nconsole.log(a);",
    "enums and namespaces":
      "enum E { A = 2, B }\nnamespace N { export const e = E.B; }\nconsole.log(E, N.e.toFixed());",
    "parameter properties": "class A { z = 1; constructor(private a = 2) {} }\nconsole.log(new A());",
    "a late throw": "interface I {}\n\nconst a = [1]\n  .map(String)\n  .map(() => { throw new Error('x'); });",
    "a missing method": "const a: any = { b() { return this; } };\na\n  .b()\n  .c();",
    "a name read too early": "console.log(a);\nconst a = 1;",
    "a shadowed name": "const a = 1;\n{ class a {} console.log(a); }",
  }).map(([title, text]) => ({ title, files: program(text) })),
].filter(({ files }) => fallback(files));

const linked = Object.entries({
  "each kind of export": twoFiles(
    `import make, { A as B, c, d, E, type T } from "./other.js";\nconst Map = 1;\nconsole.log(make, new B(), c, d(), E.X, Map);`,
    `export class A { m = new Map(); }\nconst b = 1;\nexport { b as c };\nexport const d = () => b;\nexport enum E { X }\nexport type T = 1;\nexport default () => {};`,
  ),
  "a throw in another file": twoFiles(
    `import A from "./other";\n\nnew A()\n  .b();`,
    `console.log("first");\nexport default class A {\n  b() {\n    throw new Error("x");\n  }\n}`,
  ),
  "a throw as another file loads": twoFiles(`console.log(1);\nimport "./other";`, `\n\nJSON.parse("");`),
  "each kind of import from a package": program(
    `import dayjs from "dayjs";\nimport * as moment from "moment";\nimport Decimal from "decimal.js";\nimport { Duration as D } from "luxon";\n` +
      `console.log(dayjs("2020-05-05").year(), moment.utc(0).year(), new Decimal(1).toString(), D.fromMillis(5).toISO());`,
  ),
}).map(([title, files]) => ({ title, files }));

test("it takes most programs", () => expect(programs.length).toBeGreaterThan(120));

test.each([...programs, ...linked])("$title gives the same report as with the bundler", async ({ files }) => {
  const { run, prebuilt } = await recorder.example(files);
  const report = reportRun(await runProgram(withFallback, files, true), prebuilt.analysis);
  expect(JSON.parse(JSON.stringify(report))).toEqual(JSON.parse(JSON.stringify(run)));
});

test.each([
  'import "left-pad";',
  'import "./nowhere";',
  'import("zod");',
  'import { z } from "zod"; z = 1;',
  'export * from "zod";',
  "const = 1;",
  "const a = 1; const a = 2;",
  "const a = 1; a++;",
  "const { a } = { a: 1 }; [a] = [2];",
  "return;",
  "console.log(import.meta);",
  "module.exports = {};",
  "using a = null;",
  "class A { @b c() {} }",
  "function a() { await 1; }",
])("it leaves %s to the bundler", (text) => expect(fallback(program(text))).toBeUndefined());

test.each([
  ["an export that changes", `import { n } from "./other"; n;`, "export let n = 0; n++;"],
  ["a missing export", `import { m } from "./other"; m;`, "export const n = 0;"],
  ["a cycle", `import "./other";`, `import "./main";`],
  ["a file's namespace", `import * as all from "./other"; all;`, "export const n = 0;"],
  ["an await in another file", `import "./other";`, "await 1;"],
])("it leaves %s to the bundler", (_, main, other) => expect(fallback(twoFiles(main, other))).toBeUndefined());
