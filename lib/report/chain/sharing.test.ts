import { expect, test } from "vitest";
import { inspect } from "./fixtures/inspect";

/** One class for each case, so that one program tries them all. */
function copying(cases: [field: string, copy: string, write?: string][]) {
  const classes = cases.map(
    ([field, copy, write], index) => `class C${index} { #s${field};
      copy() { const c = new C${index}(); c.#s = ${copy}; return c; } write() { ${write ?? ""}; return this; } }
      const c${index} = new C${index}(); void c${index}.copy().write().write();`,
  );
  return inspect(classes.join("\n"));
}

test("a write through a copy warns once, and names the original", async () => {
  const { warnings } = await copying([
    [" = [1]", "this.#s", "this.#s.push(2)"],
    [" = { list: new Set() }", "{ ...this.#s }", "this.#s.list.add(1)"],
    [" = Object.freeze({ list: [1] })", "this.#s", "this.#s.list.pop()"],
    [' = new Map([["k", [1]]])', "new Map(this.#s)", 'this.#s.get("k")!.push(2)'],
    [" = [{ n: 1 }, { n: 1 }]", "[...this.#s]", "this.#s[1].n++"],
    [' = new URL("https://a.test/")', "this.#s", 'this.#s.hash = "h"'],
  ]);
  const share = "A copy and its original share the";
  expect(warnings).toEqual([
    `\`c0\` changed too: #s + 2. ${share} array #s.`,
    `\`c1\` changed too: #s.list + 1. ${share} Set #s.list.`,
    `\`c2\` changed too: #s.list [1] → []. ${share} object #s.`,
    `\`c3\` changed too: #s["k"] + 2. ${share} array #s["k"].`,
    `\`c4\` changed too: #s[1].n 1 → 2. ${share} object #s[1].`,
    `\`c5\` changed too: #s https://a.test/ → https://a.test/#h. ${share} URL #s.`,
  ]);
});

test("sharing that nothing writes through says nothing, and a shared service gets one note", async () => {
  const { warnings, notes } = await copying([
    [" = [1]", "this.#s"],
    [" = [1]", "this.#s", "this.#s = [...this.#s]; this.#s.push(2)"],
    [" = [1]", "[...this.#s]", "this.#s.push(2)"],
    [" = new (class Pool { idle = 2; take() { this.idle--; } })()", "this.#s", "this.#s.take()"],
  ]);
  expect([warnings, notes]).toEqual([[], ["`c3` changed too: #s.idle 2 → 1"]]);
});

test("only an original that the program still has is told of", async () => {
  const { warnings, notes, chain } = await inspect(`class Query { constructor(public parts: string[] = []) {}
      where(part: string) { const copy = new Query(this.parts); copy.parts.push(part); return copy; } }
    const lone = new Query().where("a").where("b");
    let grown = new Query(); grown = grown.where("c"); grown = grown.where("d");
    const base = new Query(); let branch = base; branch = branch.where("e");`);
  expect([notes, ...warnings]).toEqual([[], expect.stringMatching(/^`base` changed too: parts \+ "e"/)]);
  expect(chain.objects.flatMap(({ label, shares }) => shares.map((share) => [label, share]))).toEqual([
    ["Query #8", { paths: ["parts"], partner: "Query #7" }],
  ]);
});

test("what the program hands to two objects, or an object hands out, gets a note", async () => {
  const { warnings, notes } = await inspect(`class Filter { constructor(public parts: string[]) {}
      eq(part: string) { this.parts.push(part); return this; } list() { return this.parts; } }
    const list: string[] = []; const left = new Filter(list), right = new Filter(list);
    left.eq("a").eq("b"); right.eq("c");
    const own = new Filter([]); own.parts.push("d"); own.list().push("e");
    const todos = [{ done: false }, { done: true }];
    todos.filter((todo) => !todo.done).forEach((todo) => { todo.done = true; });`);
  expect(warnings).toEqual([]);
  expect(notes.filter((note) => note.includes("changed too"))).toEqual([
    '`list` and `right` changed too: entries + "a"',
    '`own` changed too: parts + "e"',
    "`todos` changed too: [0].done false → true",
  ]);
});

test("a cache that copies share gets a note, and one write that reaches two originals one warning", async () => {
  const { warnings, notes } = await inspect(`type Options = { tags: string[] };
    class Text { constructor(public options: Options, private cache = new Map<string, number>()) {}
      copy() { return new Text({ ...this.options }, this.cache); }
      width(word: string) { this.cache.set(word, 1); return 1; } tag() { this.options.tags.push("a"); return this; } }
    const defaults = { tags: [] }; const base = new Text(defaults); const copy = base.copy();
    copy.width("a"); copy.tag();`);
  expect(notes).toEqual(['`base` changed too: cache + "a" => 1']);
  expect(warnings).toEqual([expect.stringMatching(/^`(base` and `defaults|defaults` and `base)` changed too/)]);
});

test("a step that returns a copy shows what it did to its receiver", async () => {
  const { warnings, changes } = await inspect(`class Page { size = 0;
      limit(size: number) { const copy = Object.assign(new Page(), this); this.size = size; return copy; } }
    const page = new Page(); const first = page.limit(5);
    const queue = [1, 2]; const all = queue.splice(0);`);
  expect(warnings).toEqual(["`page` changed too: size 0 → 5. `limit()` returns a copy, but changed the original."]);
  expect(changes).toEqual([["page’s size 0 → 5"], ["queue’s entries [1, 2] → []"]]);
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
  expect(changes[0]![0]).toMatch(/^root’s children \+ Command/);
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
