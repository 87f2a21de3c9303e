import { describe, expect, test } from "vitest";
import { limits } from "../../program/limits";
import { typedChain } from "../report";
import { inspect } from "./fixtures/inspect";
import { momentsOf, tickAfter } from "./moments";
import { pictureAt } from "./picture";

const query = `class Query {
  #filters: string[] = [];
  none?: Query;
  get not() { return this; }
  where(filter: string) { this.#filters.push(filter); return this; }
  sql(parts: TemplateStringsArray) { return this.where(parts[0]); }
  clone() { const copy = new Query(); copy.#filters = [...this.#filters]; return copy; }
  count() { return this.#filters.length; }
  async load() { await null; return this; }
  fail(): this { throw new RangeError("no"); }
}
`;

test("each link has its type, its outcome and its object", async () => {
  const { rows, chain } = await inspect(`${query}const base = new Query();
    console.log(base.where("a").not.clone().sql\`b\`.count());
    base.none?.where("c").count();
    await base.load();
    base.fail().count();`);
  expect(
    rows.map(({ name, type, passes: [pass] }) => [name, type, pass?.outcome, pass?.result ?? pass?.value]),
  ).toEqual([
    ["where", "Query", "same", "Query #1"],
    ["not", "Query", "same", "Query #1"],
    ["clone", "Query", "other", "Query #2"],
    ["sql", "Query", "same", "Query #2"],
    ["count", "number", "value", "2"],
    ["where", "Query | undefined", "skipped", undefined],
    ["count", "number | undefined", "skipped", undefined],
    ["load", "Promise<Query>", "promise", undefined],
    ["fail", "Query", "threw", "RangeError: no"],
    ["count", "number", undefined, undefined],
  ]);
  expect(chain.inner.map(({ owner }) => owner)).toEqual(["Query.where", "Query.sql"]);
});

test("a static type that is wider than its object is noted", async () => {
  const { notes } = await inspect(`interface Step { wide(): Builder; loose(): Step }
    class Builder { wide(): Builder { return this; } loose(): Step { return this; } exact() { return this; } }
    class UserBuilder extends Builder {}
    new UserBuilder().exact().wide().loose(); new Builder().wide();`);
  expect(notes).toEqual(["Typed Builder, really a UserBuilder.", "Typed Step, really a UserBuilder."]);
});

describe("more is a chain", () => {
  const outline = ({ rows }: Awaited<ReturnType<typeof inspect>>) =>
    rows.map(({ name, type, passes: [pass] }) => [name, type, pass?.outcome]);

  test("each step of a pipe has a row, and the pipe has one only if it returns something else", async () => {
    const found =
      await inspect(`const pipe = <A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C) => (calls.push(f.name), g(f(a)));
      const calls: string[] = [];
      type Cart = { items: string[] };
      const add = (item: string) => (cart: Cart) => { cart.items.push(item); return cart; };
      const same = <T,>(value: T) => value;
      pipe({ items: [] } as Cart, add("tea"), (cart) => cart.items.length);
      class Box<T> { constructor(public value: T) {} pipe<U>(f: (value: T) => U) { return new Box(f(this.value)); } }
      new Box(1).pipe(same);`);
    expect(outline(found)).toEqual([
      ["add", "Cart", "same"],
      ["(function)", "number", "value"],
      ["same", "number", "value"],
      ["pipe", "Box<number>", "other"],
    ]);
    expect(found.changes[0]).toEqual(['items + "tea"']);
  });

  test("a read is a link on a Proxy, and where it finds nothing after a getter", async () => {
    const found = await inspect(`const plain: any = { data: {}, get to() { return this; } };
      plain.to.emtpy; plain.data.absent;
      const guarded: any = new Proxy({}, { get(_, name) { if (name === "to") return guarded; throw new Error("no"); } });
      guarded.to.emtpy;`);
    expect(found.passes.map(({ outcome, value }) => value ?? outcome)).toEqual([
      "same",
      "undefined",
      "same",
      "Error: no",
    ]);
  });

  test("code that never ran has its types", async () => {
    const found =
      await inspect(`declare const db: { where(c: string): typeof db; get one(): { run(): Promise<string> } };
      function unused(text: string) { return text.split(",").length; }
      const loop = () => ({ again() { return loop(); } });
      loop().again();
      db.where("a").one.run();`);
    expect(outline(found).map(([name, , outcome]) => [name, outcome])).toEqual([
      ["again", "other"],
      ["split", undefined],
      ["where", undefined],
      ["one", undefined],
      ["run", undefined],
    ]);
    expect([0, 1, 4].map((index) => found.rows[index]!.type)).toEqual([
      "{ again(): ...; }",
      "string[]",
      "Promise<string>",
    ]);
    expect(typedChain(found.analysis).chains.flatMap(({ rows }) => rows.map(({ count }) => count))).toEqual([
      0, 0, 0, 0, 0,
    ]);

    const broken = await inspect(`const text = [1].map(String).join("");\nconst oops = ;`);
    expect([broken.ending?.how, ...outline(broken)]).toEqual([
      "not-built",
      ["map", "string[]", undefined],
      ["join", "string", undefined],
    ]);
  });

  test.each([
    ["a constructor", `${query}class App { constructor() { new Query().clone().count(); } } new App();`],
    [
      "another file",
      {
        "main.ts": `import { start } from "./app"; start();`,
        "app.ts": `${query}export function start() { new Query().clone().count(); }`,
      },
    ],
    ["the one method that is called", `${query}class App { run() { new Query().clone().count(); } } new App().run();`],
  ])("chains that are all inside %s are unfolded", async (_, source) => {
    const { rows, chain } = await inspect(source);
    expect(
      rows
        .filter(({ count }) => count > 0)
        .map(({ name }) => name)
        .slice(-2),
    ).toEqual(["clone", "count"]);
    expect(chain.objects.at(-1)).toMatchObject({ label: "Query #2", source: { arrow: "copied from" } });
  });
});

describe("the picture", () => {
  const outline = (boxes: ReturnType<typeof pictureAt>): unknown[] =>
    boxes.map(({ variables, children }) => [variables.join("+"), ...outline(children)]);

  test("branches of a mutable base meet in one box, and those of a cloning base make a tree", async () => {
    const mutable = await inspect(
      `${query}const base = new Query(); const a = base.where("a"); const b = base.where("b");`,
    );
    expect(outline(pictureAt(mutable.chain, Infinity, Infinity))).toEqual([["base+a+b"]]);
    const cloned = await inspect(
      `${query}const base = new Query(); const a = base.clone(); let b = base; b = b.clone();`,
    );
    expect(outline(pictureAt(cloned.chain, Infinity, Infinity))).toEqual([["base", ["a"], ["b"]]]);
  });

  test("stepping shows the state after each link", async () => {
    const { chain } = await inspect(`${query}new Query().where("a").where("b");`);
    const moments = momentsOf(chain);
    const states = moments.map((_, step) => pictureAt(chain, tickAfter(moments, step), 0)[0]!.fields[0]!.text);
    expect(states).toEqual(['["a"]', '["a", "b"]']);
  });
});

test("a package's chain shows copies, under the package's own name", async () => {
  const { chain, passes, warnings } = await inspect(`import { z } from "zod"; const name = z.string().min(1);`);
  expect([chain.chains[0]!.subject, ...passes.map(({ result }) => result), warnings]).toEqual([
    "z",
    "ZodString #1",
    "ZodString #2",
    [],
  ]);
});

test("a package's minified class goes by its declared name", async () => {
  const { passes } = await inspect(`import { VirtualTimeScheduler } from "rxjs";
    Object.defineProperty(VirtualTimeScheduler, "name", { value: "R" });
    class Q { step() { return this; } }
    new VirtualTimeScheduler().flush(); new Q().step();`);
  expect(passes.map(({ receiver }) => receiver)).toEqual(["VirtualTimeScheduler #1", "Q #1"]);
});

describe("bounds", () => {
  test("a link in a loop of a million turns has its count and its first passes", async () => {
    const { rows, ending } = await inspect(
      `${query}const q = new Query(); for (let i = 0; i < 1e6; i++) q.where("a");`,
    );
    expect([ending?.how, rows[0]!.count, rows[0]!.passes.length]).toEqual(["finished", 1e6, limits.passesPerLink]);
  });

  test("a chain over a million elements, or a million keys, stays small", async () => {
    const { chain, ending, notes } = await inspect(`const big = Array.from({ length: 1e6 }, (_, i) => i);
      const sum = big.map((n) => n * 2).filter((n) => n % 3 === 0).length;
      const holder = { wide: { ...big }, text: "x".repeat(1e7), bytes: new Uint8Array(1e7), same() { return this; } };
      holder.same().same();`);
    expect(ending?.how).toBe("finished");
    // Most of this is two whole types and the flow picture, none of which grows with the data.
    expect(JSON.stringify(chain).length).toBeLessThan(40_000);
    expect(notes).toContain("Could not see everything: it holds more than 10,000 values.");
  });

  test.each([
    [limits.linkRecords, undefined],
    [limits.linkRecords + 1, "at 2,000 link records"],
  ])("%i links", async (count, cut) => {
    const { chain, passes, ending } = await inspect(`const o = { a() { return this; } };\n${"o.a();\n".repeat(count)}`);
    expect([passes.length, chain.cut, ending?.how]).toEqual([limits.linkRecords, cut, "finished"]);
  });

  test("calls inside methods leave room for the reader's own", async () => {
    const { rows } = await inspect(
      `class A { busy() { ${"this.noop();".repeat(2500)} return this; } noop() {} } new A().busy().noop();`,
    );
    expect(rows.map(({ passes }) => passes[0]?.outcome)).toEqual(["same", "value"]);
  });
});
