import { describe, expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { runProgram } from "../../engine/run-program";
import { limits } from "../../program/limits";
import { reportRun } from "../report";
import { momentsOf, tickAfter } from "./moments";
import { pictureAt } from "./picture";
import { changeText, mainChanges, momentText, notesOf, warningsOf } from "./words";

const typescript = nodeTypeScript();

async function inspect(source: string) {
  const files = program(source);
  const { chain, ending } = reportRun(await runProgram(typescript, files, true), await typescript.analyze(files));
  const rows = chain.chains.flatMap((group) => group.rows);
  const passes = rows.flatMap((row) => row.passes.slice(0, 1));
  const changes = passes.map((pass) => mainChanges(pass).map((change) => `${change.path} ${changeText(change)}`));
  return { chain, ending, rows, passes, changes, warnings: passes.flatMap(warningsOf), notes: passes.flatMap(notesOf) };
}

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

test("diffs cover private fields, nested objects, arrays, Maps and Sets", async () => {
  const { changes } = await inspect(`class Bag {
      #n = 0; list = [2, 1]; map = new Map([["a", 1]]); set = new Set([1, 2]); options: { deep: { on?: boolean } } = { deep: {} }; last = Promise.resolve();
      do(change: (bag: this) => void) { change(this); return this; }
      bump() { this.#n++; return this; }
    }
    const steps: ((bag: Bag) => void)[] = [(b) => { b.list[2] = 3; }, (b) => { b.list = [1, 2, 3]; }, (b) => { b.map = new Map([...b.map, ["b", 2]]); },
      (b) => { b.set = new Set([2]); }, (b) => { b.options.deep.on = true; }, (b) => { b.last = new Promise(() => {}); }];
    new Bag().bump().do(steps[0]).do(steps[1]).do(steps[2]).do(steps[3]).do(steps[4]).do(steps[5]);`);
  expect(changes).toEqual([
    ["#n 0 → 1"],
    ["list + 3"],
    ["list [2, 1, 3] → [1, 2, 3]"],
    ['map + "b" => 2'],
    ["set − 1"],
    ["options.deep.on (none) → true"],
    ["last Promise → a new Promise"],
  ]);
});

describe("shared containers", () => {
  const copying = (field: string, copy = "this.#state") =>
    inspect(
      `class A { #state${field}; copy() { const a = new A(); a.#state = ${copy}; return a; } } const b = new A().copy();`,
    );

  test.each([
    [" = [1]", undefined, "array #state"],
    [" = new Set()", undefined, "Set #state"],
    [" = { list: [1] }", undefined, "object #state"],
    [" = { list: [1] }", "{ ...this.#state }", "array #state.list"],
    [" = Object.freeze({ list: [1] })", undefined, "array #state.list"],
    [' = new Map([["k", [1]]])', "new Map(this.#state)", 'array #state["k"]'],
  ])("%s is named", async (field, copy, named) => {
    expect((await copying(field, copy)).warnings).toEqual([`A #2 shares the ${named} with A #1.`]);
  });

  test.each([
    [" = [1]", "[...this.#state]"],
    [": readonly number[] = [1]", undefined],
    [": ReadonlyMap<string, number> = new Map()", undefined],
    [": Iterable<number> = [1]", undefined],
    [" = Object.freeze([1]) as number[]", undefined],
    [" = new URL('https://a.test')", undefined],
  ])("%s is no cause for alarm", async (field, copy) => {
    expect((await copying(field, copy)).warnings).toEqual([]);
  });

  test("an object that the receiver already held is not a copy", async () => {
    const { passes } = await inspect(`class N { tags = []; next?: N; step() { return this.next!; } }
      const a = new N(); a.next = new N(); a.next.tags = a.tags; const b = a.step();`);
    expect(passes).toMatchObject([{ outcome: "other", copy: undefined }]);
  });
});

test("a static type that is wider than its object is noted", async () => {
  const { notes } = await inspect(`interface Step { wide(): Builder; loose(): Step }
    class Builder { wide(): Builder { return this; } loose(): Step { return this; } exact() { return this; } }
    class UserBuilder extends Builder {}
    new UserBuilder().exact().wide().loose(); new Builder().wide();`);
  expect(notes).toEqual(["Typed Builder, really a UserBuilder.", "Typed Step, really a UserBuilder."]);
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

test("steps that run side by side settle in their own order", async () => {
  const { chain } =
    await inspect(`const job = { wait: (ms: number) => new Promise((done) => setTimeout(done, ms, ms)) };
    job.wait(30); await job.wait(5);`);
  expect(momentsOf(chain).map(momentText)).toEqual([
    ".wait(30) → promise",
    ".wait(5) → promise",
    "await waits on .wait(5)",
    ".wait(5) fulfilled with 5",
    "await gives 5",
    ".wait(30) fulfilled with 30",
  ]);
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
    expect(JSON.stringify(chain).length).toBeLessThan(10_000);
    expect(notes).toContain("Only part of this object's state could be read.");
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
