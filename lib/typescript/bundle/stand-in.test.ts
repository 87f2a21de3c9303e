import { expect, test } from "vitest";
import { readCases, program } from "../../engine/fixtures/programs";
import { readExamples, recorder } from "../../course/build/fixtures/examples";
import { createNodeToolchain } from "../../engine/node/typescript";
import { runProgram } from "../../engine/run-program";
import { reportRun } from "../../report/report";
import { createTypeScript } from "../language";
import { standInBundle } from "./stand-in";

const standingIn = createTypeScript({
  ...createNodeToolchain(),
  bundle: async (files) => ({ bundle: standInBundle(files)! }),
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
].filter(({ files }) => standInBundle(files));

test("it takes most programs", () => expect(programs.length).toBeGreaterThan(70));

test.each(programs)("$title gives the same report as with the bundler", async ({ files }) => {
  const { run, prebuilt } = await recorder.example(files);
  const stoodIn = reportRun(await runProgram(standingIn, files, true), prebuilt.analysis);
  expect(JSON.parse(JSON.stringify(stoodIn))).toEqual(JSON.parse(JSON.stringify(run)));
});

test.each([
  'import "zod";',
  "const = 1;",
  "const a = 1; const a = 2;",
  "const a = 1; a++;",
  "const { a } = { a: 1 }; [a] = [2];",
  "return;",
  "export default 1;",
  "console.log(import.meta);",
  "module.exports = {};",
  "using a = null;",
  "class A { @b c() {} }",
  "function a() { await 1; }",
])("it leaves %s to the bundler", (text) => expect(standInBundle(program(text))).toBeUndefined());
