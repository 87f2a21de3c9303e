import * as esbuild from "esbuild";
import { describe, expect, test } from "vitest";
import { limits } from "../program/limits";
import { endingText } from "../report/ending-text";
import { reportRun } from "../report/report";
import { bundle } from "../typescript/bundle/bundle";
import { compile } from "../typescript/compile";
import { createTypeScript } from "../typescript/language";
import { program, readCases } from "./fixtures/programs";
import { nodeTypeScript } from "./node/languages";
import { createNodeToolchain } from "./node/typescript";
import { runProgram } from "./run-program";

const typescript = nodeTypeScript();
const run = (source: string | Record<string, string>) => runProgram(typescript, program(source), true);
const printed = async (source: string | Record<string, string>) => (await run(source)).lines.map(({ text }) => text);

test("a program whose rewrite does not build runs as written, and its report says so", async () => {
  const tools = createNodeToolchain();
  const spoil = (files) => files.map((file) => ({ ...file, text: file.text.replace("$rt$", "= =") }));
  const compileSpoilt = (files, trace) => compile(files, trace, [], (traced) => bundle(esbuild, spoil(traced)));
  const language = createTypeScript({ ...tools, compile: compileSpoilt });
  const { lines, chain } = reportRun(await runProgram(language, program(`console.log(" a".trim());`), true));
  expect([lines[0].text, chain.untraced]).toEqual(["a", expect.stringContaining("could not rewrite it")]);
});

test.each(readCases())("$name prints what Node prints", async ({ text, out }) => {
  const { lines, ending } = await run(text);
  expect(lines.map((line) => `${line.text}\n`).join("")).toBe(out);
  expect(ending).toEqual({ how: "finished" });
});

test("console.table draws Node's table, and each method has its level", async () => {
  const { lines } = await run(
    `console.table([{ a: 1 }, { b: "x" }]); console.warn(1); console.assert(false, "no %d", 2);`,
  );
  expect(lines.map(({ level }) => level)).toEqual(["log", "warn", "error"]);
  expect(lines[0]!.text.split("\n")).toEqual([
    "┌─────────┬───┬─────┐",
    "│ (index) │ a │ b   │",
    "├─────────┼───┼─────┤",
    "│ 0       │ 1 │     │",
    "│ 1       │   │ 'x' │",
    "└─────────┴───┴─────┘",
  ]);
  expect(lines[2]!.text).toBe("Assertion failed: no 2");
});

describe("several files", () => {
  test("import each other with any extension, and classes keep their names", async () => {
    const files = {
      "main.ts": `import { a } from "./a"; import { B } from "./b.js"; import "./c.ts"; export const d = 1; console.log(a, B.make());`,
      "a.ts": `export const a = await Promise.resolve(1);`,
      "b.ts": `export class B { static make() { return new B(); } }`,
      "c.ts": `console.log("c");`,
    };
    expect(await printed(files)).toEqual(["c", "1 B {}"]);
  });

  test("an error names the file and line of each frame", async () => {
    const { ending } = await run({
      "main.ts": `import { fail } from "./größe";\n\nfail();`,
      "größe.ts": `interface Gone {}\nexport function fail() {\n  throw new RangeError("no");\n}`,
    });
    expect(ending).toMatchObject({
      text: "RangeError: no",
      frames: [
        { file: "größe.ts", line: 3 },
        { file: "main.ts", line: 3 },
      ],
    });
  });
});

describe("a program that cannot be built", () => {
  test.each([
    ["const a = [1].map(String);\nconst = 2;", 2, /Expected identifier/],
    [`import "./missing";`, 1, /"\.\/missing".*\.\/main\.ts/],
  ])("%j says why, with its line", async (source, line, message) => {
    const { ending } = await run(source);
    expect(ending).toMatchObject({
      how: "not-built",
      location: { file: "main.ts", line },
      message: expect.stringMatching(message),
    });
  });

  test("is not one that imports a package which the site lacks: that says why where it is first used", async () => {
    const { ending } = await run(`import pad from "left-pad";\npad();`);
    expect(ending).toMatchObject({
      how: "threw",
      frames: [{ file: "main.ts", line: 2 }],
      text: expect.stringMatching(/"left-pad".*kysely.*neverthrow.*zod/),
    });
  });

  test("is not one with only type errors", async () => {
    expect(await printed(`const n: number = "one"; console.log(n);`)).toEqual(["one"]);
  });
});

describe("how a run ends", () => {
  test.each([
    [
      `setTimeout(() => {\n  throw new Error("late");\n}, 5);\nsetTimeout(() => console.log("never"), 50);`,
      "Uncaught Error: late",
      2,
    ],
    [`async function f() {\n  throw new TypeError("dropped");\n}\nf();`, "Unhandled rejection: TypeError: dropped", 2],
    [`queueMicrotask(() => {\n  null!.x;\n});`, "Uncaught TypeError: Cannot read properties of null (reading 'x')", 2],
    [`\nfunction f(): void { f(); }\nf();`, "Uncaught RangeError: Maximum call stack size exceeded", 2],
    [`throw { code: 7 };`, "Uncaught { code: 7 }", undefined],
    [`throw undefined;`, "Uncaught undefined", undefined],
    [`Promise.reject("text");`, "Unhandled rejection: 'text'", undefined],
  ])("%j", async (source, text, line) => {
    const { ending, lines } = await run(source);
    expect(endingText(ending!)).toBe(text);
    expect(ending!.how === "threw" && ending!.frames[0]?.line).toBe(line);
    expect(lines).toEqual([]);
  });

  test("an await that nothing can wake says so, after the last timer", async () => {
    const { ending, lines } = await run(`setTimeout(() => console.log("last"), 300); await new Promise(() => {});`);
    expect([ending, lines.length]).toEqual([{ how: "unsettled" }, 1]);
  });

  test("stopping keeps what was printed", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    const { ending, lines } = await runProgram(
      typescript,
      program(`console.log("before"); while (true) {}`),
      true,
      options,
    );
    expect([ending, lines[0]?.text]).toEqual([{ how: "stopped" }, "before"]);
  });

  test("a printed error's stack names TypeScript lines and nothing else", async () => {
    const source = `type T = 1;\nconst o = { make: () => new Error("x") };\nconsole.log(o.make());`;
    expect(await printed(source)).toEqual(["Error: x\n    at main.ts:2\n    at main.ts:3"]);
  });
});

describe("limits", () => {
  test.each([
    [limits.outputLines, undefined],
    [limits.outputLines + 1, "5,000 lines"],
  ])("%i lines of output", async (count, cut) => {
    const { lines, outputCut, ending } = await run(`for (let i = 0; i < ${count}; i++) console.log(i);`);
    expect([lines.length, outputCut, ending?.how]).toEqual([limits.outputLines, cut, "finished"]);
  });

  test("lines inside one call count too", async () => {
    const { lines, outputCut } = await run(`console.log("a\\n".repeat(9000));`);
    expect([lines[0]!.text.split("\n").length, outputCut]).toEqual([limits.outputLines, "5,000 lines"]);
  });

  test.each([
    [`"a".repeat(1e6)`, 1e6, undefined],
    [`"a".repeat(1e6 + 1)`, 1e6, "1 MB"],
    [`"é".repeat(1e6)`, 5e5, "1 MB"],
    [`"a".repeat(1e8)`, 1e6, "1 MB"],
  ])("printing %s", async (value, length, cut) => {
    const { lines, outputCut } = await run(`console.log(${value});`);
    expect([lines[0]!.text.length, outputCut]).toEqual([length, cut]);
  });

  test.each([
    [limits.sourceBytes, undefined],
    [limits.sourceBytes + 1, "Could not run: This program is 501 KB, and the limit is 500 KB."],
  ])("%i bytes of source", async (bytes, text) => {
    expect(endingText((await run("//".padEnd(bytes, "x"))).ending!)).toBe(text);
  });

  test.each([
    [limits.files, undefined],
    [limits.files + 1, "Could not run: This program has 21 files, and the limit is 20 files."],
  ])("%i files", async (count, text) => {
    const files = Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}.ts`, ""]));
    expect(endingText((await run(files)).ending!)).toBe(text);
  });
});

test.each([
  "globalThis.console = null as never",
  "globalThis.Promise = null as never",
  "Promise.prototype.then = null as never",
  "Array.prototype.push = Array.prototype.map = null as never",
  "Map.prototype.get = Set.prototype.add = WeakMap.prototype.get = null as never",
  "(Object.prototype as { then?: unknown }).then = () => {}",
  "globalThis.setTimeout = null as never",
])("a run still ends properly after %s", async (vandalism) => {
  const { lines, ending } = await run(`const { log } = console;
    const o = { step() { return this; } };
    setTimeout(() => log("timer"), 1);
    ${vandalism};
    const kept = o.step().step();
    log("after");`);
  expect([lines.map(({ text }) => text), ending]).toEqual([["after", "timer"], { how: "finished" }]);
});

// A stall of the machine passes for work, and spoils one try. Counting the tracer's time would spoil them all.
test("a program's own work delays its timers, and the cost of tracing it does not", { retry: 3 }, async () => {
  const orderAround = async (work: string) => {
    const { lines } =
      await run(`class Big { rows = Array.from({ length: 50 }, (_, id) => ({ id })); step() { return this; } }
      const big = new Big();
      setTimeout(() => console.log("30 ms"), 30);
      ${work}
      setTimeout(() => console.log("10 ms"), 10);`);
    return lines.map(({ text }) => text);
  };
  expect(await orderAround("for (const end = Date.now() + 200; Date.now() < end; );")).toEqual(["30 ms", "10 ms"]);
  expect(await orderAround("big.step();".repeat(200))).toEqual(["10 ms", "30 ms"]);
});

test("the real packages run", async () => {
  const source = `import { z } from "zod"; import { ok } from "neverthrow"; import * as k from "kysely";
    const db = new k.Kysely<{ tea: { id: number } }>({ dialect: {
      createAdapter: () => new k.SqliteAdapter(), createDriver: () => new k.DummyDriver(),
      createIntrospector: (db) => new k.SqliteIntrospector(db), createQueryCompiler: () => new k.SqliteQueryCompiler() } });
    console.log(z.string().min(2).safeParse("a").error?.issues[0].message, ok(1).map((n) => n + 1));
    console.log(db.selectFrom("tea").select("id").where("id", "=", 1).compile().sql);`;
  expect(await printed(source)).toEqual([
    "Too small: expected string to have >=2 characters Ok { value: 2 }",
    'select "id" from "tea" where "id" = ?',
  ]);
});
