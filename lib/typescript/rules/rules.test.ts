import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdits, compile } from "./testing/compile";

function only(source: string): { message: string; fixed: string | undefined } {
  const sources = { "main.ts": source };
  const { findings } = compile(sources);
  expect(findings).toHaveLength(1);
  const { message, fix } = findings[0]!;
  return { message, fixed: fix && applyEdits(sources, fix.edits)["main.ts"] };
}

const lazy = "class Job { step() { return this; } then(done: () => void) { done(); } }\n";

describe("what the reader sees", () => {
  test("prefer-this-return", () => {
    const { message, fixed } = only("class Cart { add(): Cart | null { return this; } }");
    expect(message).toContain("add() returns this but is declared to return Cart.");
    expect(fixed).toBe("class Cart { add(): this | null { return this; } }");
  });

  test("missing-return-this", () => {
    const { message, fixed } = only("class Cart { add(): void { this.pay() } pay() {} }\nnew Cart().add().pay();");
    expect(message).toContain("add() returns nothing, so the chain has no object to call pay() on.");
    expect(fixed).toContain("add(): this { this.pay(); return this; }");
  });

  test("missing-return-this keeps indentation, comments and line endings", () => {
    const lines = [
      "class Cart {",
      "\tadd() {",
      "\t\tthis.pay(); // now",
      "\t}",
      "\tpay() {}",
      "}",
      "new Cart().add().pay();",
    ];
    expect(only(lines.join("\r\n")).fixed).toBe(lines.toSpliced(3, 0, "\t\treturn this;").join("\r\n"));
  });

  test("missing-return-this also mends an override whose name is quoted", () => {
    const { fixed } = only(
      'class Cart { add(): void { this.pay(); } pay() {} }\nclass Gift extends Cart { "add"(): void { this.pay(); } }\nnew Cart().add().pay();',
    );
    expect(fixed).toContain('"add"(): this { this.pay(); return this; }');
  });

  test("discarded-result", () => {
    const { message, fixed } = only("class Cart { add() { return new Cart(); } }\nlet cart = new Cart();\ncart.add();");
    expect(message).toContain("add() returns a new Cart and leaves the original unchanged.");
    expect(fixed).toContain("\ncart = cart.add();");
  });

  test("async-returns-builder", () => {
    const { message } = only(`${lazy}const prepare = async () => new Job();`);
    expect(message).toContain("prepare() is async, so returning this Job calls its then() and runs it");
  });

  test("unawaited-chain", () => {
    const { message, fixed } = only(`${lazy}new Job().step();`);
    expect(message).toContain("step() returns a lazy Job, which runs only when it is awaited.");
    expect(fixed).toBe(`${lazy}await new Job().step();`);
  });

  test("a chain that never runs is told what would run it", () => {
    const kysely = 'import type { Kysely } from "kysely";\ndeclare const db: Kysely<{ pet: {} }>;\n';
    const { message, fixed } = only(`${kysely}await db.deleteFrom("pet");`);
    expect(message).toMatch(/never run.* when execute\(\) is called\. Awaiting it is not enough/);
    expect(fixed).toBe(`${kysely}await db.deleteFrom("pet").execute();`);
    expect(only('import { of } from "rxjs";\nof(1);').message).toMatch(/never run.* when subscribe\(\)/);
  });

  test("a synchronous driver is told to run(), and void to start the query", () => {
    const drizzle = (mode) => `import type { BaseSQLiteDatabase, SQLiteTable } from "drizzle-orm/sqlite-core";
      declare const db: BaseSQLiteDatabase<"${mode}", void>, notes: SQLiteTable;\n`;
    const { message, fixed } = only(`${drizzle("sync")}db.delete(notes);`);
    expect(message).toContain("when run() is called.");
    expect(fixed).toContain("\ndb.delete(notes).run();");
    expect(only(`${drizzle("async")}void db.delete(notes);`).fixed).toContain("\nvoid db.delete(notes).then();");
  });

  test("reused-builder", () => {
    const cart = "class Cart { n = 0; add(n: number) { this.n += n; return this; } clone() { return new Cart(); } }\n";
    const { message, fixed } = only(`${cart}const base = new Cart();\nconst a = base.add(1);\nconst b = base.add(2);`);
    expect(message).toContain(
      "add() changes base and returns that same Cart, so this chain is not separate from the one on line 3",
    );
    expect(fixed).toContain("const a = base.clone().add(1);\nconst b = base.clone().add(2);");
  });

  test("lost-chain-type", () => {
    const { message } = only(`declare class App<R = {}> { get<P extends string>(path: P): App<R & Record<P, 1>> }
      const app = new App();
      app.get("/ping");
      export type Routes = typeof app;`);
    expect(message).toContain(
      'with "/ping" in it, but app keeps the type that it was declared with, and line 4 relies',
    );
  });

  test("static-loses-subclass", () => {
    const { message, fixed } = only(
      "class Row { constructor(id = 0) {} static of(id: number): Row { return new this(id); } }",
    );
    expect(message).toContain("of() builds with new this");
    expect(fixed).toContain("static of<T extends Row>(this: new (id?: number) => T, id: number): T {");
  });
});

test("an override in another file counts", () => {
  const { findings } = compile({
    "main.ts": 'import { query } from "./query.js";\nquery.where();\nquery.limit();',
    "query.ts": `
      class Query { where() { return new Query(); } limit() { return new Query(); } }
      class Logged extends Query { limit() { console.log("limit"); return new Logged(); } }
      export const query: Query = new Logged();`,
  });
  expect(findings.map(({ place }) => place)).toEqual(["main.ts:2"]);
});

test("the generative recipe is marked, so its steps are covered however they are written", () => {
  const recipe = new URL("../../../content/recipes/", import.meta.url);
  const folder = readdirSync(recipe).find((name) => name.endsWith("-generative"));
  const { findings } = compile({
    "generative.ts": readFileSync(new URL(`${folder}/generative.ts`, recipe), "utf8"),
    "main.ts": `import { Generative, generative } from "./generative.js";
      class Field extends Generative {
        rules: string[] = [];
        rule(): this { const copy = this.clone(); copy.rules.push("required"); return copy; }
        max = generative(function (this: Field, n: number) { this.rules.push("max " + n); });
      }
      new Field().rule();
      new Field().max(1);`,
  });
  expect(findings.map(({ node }) => node.getText())).toEqual(["new Field().rule()", "new Field().max(1)"]);
});

test.each([
  "prefer-this-return/broken-chains.ts",
  "missing-return-this/reported.ts",
  "discarded-result/copy-styles.ts",
  "reused-builder/reported.ts",
  "lost-chain-type/own.ts",
  "unawaited-chain/reported.ts",
  "static-loses-subclass/reported.ts",
])("half-typed code breaks no rule: %s", (fixture) => {
  const text = readFileSync(new URL(`fixtures/${fixture}`, import.meta.url), "utf8");
  const stride = Math.ceil(text.length / 10);
  for (let at = stride; at < text.length; at += stride) {
    expect(() => compile({ "main.ts": text.slice(0, at) + text.slice(at + 7) })).not.toThrow();
  }
});
