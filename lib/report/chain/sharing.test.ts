import { expect, test } from "vitest";
import { inspect } from "./fixtures/inspect";

/** One class for each case, so that one program tries them all. */
function copying(cases: [field: string, copy: string, write?: string][]) {
  const classes = cases.map(
    ([field, copy, write], index) => `class C${index} { #s${field};
      copy() { const c = new C${index}(); c.#s = ${copy}; return c; } write() { ${write ?? ""}; return this; } }
      new C${index}().copy().write();`,
  );
  return inspect(classes.join("\n"));
}

test("a share that is written to warns where it begins, and where it is written", async () => {
  const { warnings } = await copying([
    [" = [1]", "this.#s", "this.#s.push(2)"],
    [" = { list: new Set() }", "{ ...this.#s }", "this.#s.list.add(1)"],
    [" = Object.freeze({ list: [1] })", "this.#s", "this.#s.list.pop()"],
    [' = new Map([["k", [1]]])', "new Map(this.#s)", 'this.#s.get("k")!.push(2)'],
    [" = [{ n: 1 }, { n: 1 }]", "[...this.#s]", "this.#s[1].n++"],
    [' = new URL("https://a.test/")', "this.#s", 'this.#s.hash = "h"'],
  ]);
  expect(warnings).toEqual([
    "C0 #2 shares the array #s with C0 #1.",
    "C0 #1 changed too: #s + 2",
    "C1 #2 shares the Set #s.list with C1 #1.",
    "C1 #1 changed too: #s.list + 1",
    "C2 #2 shares the array #s.list with C2 #1.",
    "C2 #1 changed too: #s.list [1] → []",
    'C3 #2 shares the array #s["k"] with C3 #1.',
    'C3 #1 changed too: #s["k"] + 2',
    "C4 #2 shares the object #s[1] (and 1 like it) with C4 #1.",
    "C4 #1 changed too: #s[1].n 1 → 2",
    "C5 #2 shares the URL #s with C5 #1.",
    "C5 #1 changed too: #s https://a.test/ → https://a.test/#h",
  ]);
});

test("with no write, only data that could be changed gets a note", async () => {
  const { warnings, notes } = await copying([
    [" = [1]", "this.#s"],
    [" = [1]", "this.#s", "this.#s = [...this.#s]; this.#s.push(2)"],
    [" = [1]", "[...this.#s]", "this.#s.push(2)"],
    [": readonly number[] = [1]", "this.#s"],
    [": ReadonlyMap<string, number> = new Map()", "this.#s"],
    [": Iterable<number> = [1]", "this.#s"],
    [" = Object.freeze([1]) as number[]", "this.#s"],
    [" = new (class Pool { idle = [1]; })()", "this.#s"],
    [" = { level: 1, log() {} }", "this.#s"],
  ]);
  expect(warnings).toEqual([]);
  expect(notes).toEqual([0, 1].map((n) => `C${n} #2 shares the array #s with C${n} #1; no write was seen.`));
});

test("sharing is found across classes, constructors, static methods and closures", async () => {
  const { warnings, chain } = await inspect(`class Filter { constructor(public parts: string[]) {}
      static from(other: { parts: string[] }) { return new Filter(other.parts); } eq(c: string) { this.parts.push(c); return this; } }
    class Table { parts: string[] = []; select() { return new Filter(this.parts); } }
    new Table().select().eq("a");
    const first = new Filter([]); Filter.from(first).eq("b");
    const list: string[] = []; const left = new Filter(list), right = new Filter(list); left.eq("c");
    const query = (all: string[] = []) => ({ where(c: string) { all.push(c); return query(all); } });
    query().where("d");
    function text() { let sql = ""; const make = () => ({ and(c: string) { sql += c; return make(); } }); return make(); }
    text().and("e");
    const defaults = { parts: [] as string[] }; Filter.from(defaults).eq("f");`);
  expect(warnings).toEqual([
    "Filter #1 shares the array parts with Table #1.",
    'Table #1 changed too: parts + "a"',
    "Filter #3 shares the array parts with Filter #2.",
    'Filter #2 changed too: parts + "b"',
    "Filter #4 shares the array parts with Filter #5.",
    'Filter #5 changed too: parts + "c"',
    "Object #2 shares the array all with Object #1.",
    'Object #1 changed too: all + "d"',
    'Object #3 changed too: sql "" → "e"',
    'defaults changed too: parts + "f"',
  ]);
  expect(chain.objects.find(({ label }) => label === "Filter #4")!.shares).toEqual([
    { paths: ["parts"], partner: "Filter #5" },
  ]);
});

test("data that an object hands out is shared with it", async () => {
  const { warnings, notes } =
    await inspect(`class Chart { #series: string[] = []; labels: string[] = []; get series() { return this.#series; } }
    const chart = new Chart(); chart.series.push("a"); chart.labels.push("b");`);
  expect(warnings).toEqual(['Chart #1 changed too: #series + "a"']);
  expect(notes.at(-1)).toBe('Chart #1 changed too: labels + "b"');
});

test("a child is no copy, and an object that comes back says so", async () => {
  const { passes, warnings, chain, changes } = await inspect(`class Command {
      children: Command[] = []; flags: string[] = []; spare?: Command;
      constructor(public parent?: Command) {}
      command() { const child = new Command(this); this.children.push(child); return child; }
      flag(name: string) { this.flags.push(name); return this; }
      end() { return this.parent!; } other() { return this.spare!; }
    }
    const root = new Command(); root.spare = new Command();
    root.command().flag("-a").end().command().flag("-b").end().other();`);
  expect(warnings).toEqual([]);
  expect(changes[0]![0]).toMatch(/^Command #1’s children \+ Command/);
  expect(passes.map(({ badge, result, notes }) => [result, badge ?? notes[0]])).toEqual([
    ["Command #2", "A new object, which Command #1 now holds."],
    ["Command #2", undefined],
    ["Command #1", "object seen before"],
    ["Command #3", "A new object, which Command #1 now holds."],
    ["Command #3", undefined],
    ["Command #1", "object seen before"],
    ["Command #4", "Not a new object: Command #1 already held it."],
  ]);
  expect(chain.objects.map(({ source }) => source?.arrow)).toEqual([undefined, "child of", "child of", "returned by"]);
});
