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

  test("static-loses-subclass", () => {
    const { message, fixed } = only(
      "class Row { constructor(id = 0) {} static of(id: number): Row { return new this(id); } }",
    );
    expect(message).toContain("of() builds with new this");
    expect(fixed).toContain("static of<T extends Row>(this: new (id?: number) => T, id: number): T {");
  });
});

test("without a list of files, an override in an imported file still counts", () => {
  const { findings } = compile(
    {
      "main.ts": 'import { query } from "./query.js";\nquery.where();\nquery.limit();',
      "query.ts": `
        class Query { where() { return new Query(); } limit() { return new Query(); } }
        class Logged extends Query { limit() { console.log("limit"); return new Logged(); } }
        export const query: Query = new Logged();`,
    },
    { listFiles: false },
  );
  expect(findings.map(({ place }) => place)).toEqual(["main.ts:2"]);
});

test("the generative recipe's clone() counts as deep, down to instances of classes", () => {
  const recipe = new URL("../../../content/recipes/", import.meta.url);
  const folder = readdirSync(recipe).find((name) => name.endsWith("-generative"));
  const { findings } = compile({
    "generative.ts": readFileSync(new URL(`${folder}/generative.ts`, recipe), "utf8"),
    "main.ts": `import { Generative } from "./generative.js";
      class Meter { count = 0; }
      class Field extends Generative {
        rules: string[] = [];
        meter = new Meter();
        rule(): this { const copy = this.clone(); copy.rules.push("required"); return copy; }
        count(): this { const copy = this.clone(); copy.meter.count++; return copy; }
      }
      new Field().rule();
      new Field().count();`,
  });
  expect(findings.map(({ node }) => node.getText())).toEqual(["new Field().rule()"]);
});

test.each([
  "prefer-this-return/broken-chains.ts",
  "missing-return-this/reported.ts",
  "discarded-result/copy-styles.ts",
  "unawaited-chain/reported.ts",
  "static-loses-subclass/reported.ts",
])("half-typed code breaks no rule: %s", (fixture) => {
  const text = readFileSync(new URL(`fixtures/${fixture}`, import.meta.url), "utf8");
  const stride = Math.ceil(text.length / 10);
  for (let at = stride; at < text.length; at += stride) {
    expect(() => compile({ "main.ts": text.slice(0, at) + text.slice(at + 7) })).not.toThrow();
  }
});
