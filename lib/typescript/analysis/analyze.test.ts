import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { applyEdits } from "../../program/edits";

const typescript = nodeTypeScript();
const analyze = (source: string | Record<string, string>) => typescript.analyze(program(source));
const problemsOf = async (source: string | Record<string, string>) =>
  (await analyze(source)).problems.map(({ code, line, declared }) => [code, line, declared]);

test("a query is answered for the name above its caret, past other queries", async () => {
  const { queries } = await analyze(
    `const size = [1].length;\n//    ^?\n//                 ^?\n//                          ^?`,
  );
  expect(queries.map(({ text, commentLine }) => [commentLine, text])).toEqual([
    [2, "const size: number"],
    [3, "(property) Array<number>.length: number"],
    [4, ""],
  ]);
});

test("a default export goes by its own name", async () => {
  const { problems, linkTypes } = await analyze(
    `export default class Money { constructor(readonly n = 0) {} plus() { return new Money(this.n + 1); } }
    const money = new Money();\nmoney.plus();`,
  );
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining("returns a new Money")]);
  expect(linkTypes.at(-1)!.named).toEqual({ name: "Money", isInterface: false });
});

test("long types are never truncated", async () => {
  const fields = Array.from({ length: 300 }, (_, i) => `field${i}: ${i}`).join(", ");
  const { queries, declarations } = await analyze(`const wide = { ${fields} };\n//    ^?\nclass A { b = wide; }`);
  for (const { text } of [...queries, ...declarations]) {
    expect(text).toContain("field150: number");
    expect(text).not.toContain("...");
  }
});

test("every top-level declaration is listed, classes with their inferred members", async () => {
  const { declarations } = await analyze(`class A { static make() { return new A(); } step(n = 1) { return this; } }
    const { a, b: [c] } = { a: 1, b: ["x"] }; function f() { return A.make(); } type T = keyof A; enum E { X }`);
  expect(declarations.map(({ text }) => text)).toEqual([
    "class A {\n  static make(): A;\n  step(n?: number): this;\n}",
    "const a: number",
    "const c: string",
    "function f(): A",
    'type T = "step"',
    "enum E { X }",
  ]);
});

test("a multi-line chain has a type at the end of each line, and a one-line chain has none", async () => {
  const { inlays } = await analyze(
    `const n = "a b"\n  .trim().split(" ")\n  .map((word) => word.trim().length)\n  .at(0);`,
  );
  expect(inlays.map(({ line, text }) => [line, text]).sort()).toEqual([
    [2, "string[]"],
    [3, "number[]"],
    [4, "number | undefined"],
  ]);
});

test("an expected error is still shown, and an unused expectation is an error", async () => {
  expect(await problemsOf(`// @ts-expect-error TS2322 why\n\n// more\nconst a: 1 = 2;`)).toEqual([["TS2322", 4, true]]);
  expect(await problemsOf(`// @ts-expect-error TS2339\nconst a: 1 = 2;`)).toEqual([["TS2322", 2, false]]);
  expect(await problemsOf(`// @ts-expect-error\nconst a = 2;`)).toEqual([["TS2578", 1, false]]);
});

test("programs never see each other's names or files", async () => {
  expect(
    await problemsOf({ "a.ts": "const shared = 1; declare global { var leaked: 1 }", "b.ts": "export const b = 1;" }),
  ).toEqual([]);
  expect(await problemsOf(`import "./b";\nshared;\nleaked;`)).toEqual([
    ["TS2882", 1, false],
    ["TS2304", 2, false],
    ["TS2304", 3, false],
  ]);
  expect(await problemsOf({ "main.ts": `import "./b";`, "b.ts": "" })).toEqual([]);
});

test("packages have their real types, and any other gets a list of them", async () => {
  const { queries, problems } = await analyze(
    `import { z } from "zod"; import "left-pad";\nconst n = z.number().optional().parse(1);\n//    ^?`,
  );
  expect(queries[0]!.text).toBe("const n: number | undefined");
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Cannot import "left-pad". The packages available here are .*kysely.*zod/),
  ]);
});

test("a rule's fix can reach into another file", async () => {
  const files = program({
    "main.ts": `import { A } from "./a";\nnew A().set().set();`,
    "a.ts": "export class A {\n  n = 0;\n  set(): void {\n    this.n++;\n  }\n}",
  });
  const { problems } = await typescript.analyze(files);
  const { fix } = problems.find(({ code }) => code === "missing-return-this")!;
  expect((await typescript.analyze(applyEdits(files, fix!.edits))).problems).toEqual([]);
});
