import { beforeAll, describe, expect, test } from "vitest";
import type { ChainGroup } from "../chain/types";
import { follow } from "./fixtures/follow";

const preamble = `const people = [
  { name: "Ann", age: 31, team: "a" }, { name: "Bo", age: 17, team: "b" }, { name: "Cy", age: 45, team: "a" }];
class Lazy { constructor(private source) {}
  where(test) { const { source } = this; return new Lazy((function* () { for (const x of source) if (test(x)) yield x; })()); }
  list() { return [...this.source]; } }
class Eager { constructor(private rows) {} doubled() { return new Eager(this.rows.map((n) => n * 2)); }
  where(test) { return new Eager(this.rows.filter(test)); } first(n) { return new Eager(this.rows.slice(0, n)); } }
class Bus { all = new Set(); on(f) { this.all.add(f); return this; } off(f) { this.all.delete(f); return this; }
  emit(x) { for (const f of this.all) f(x); return this; } }
class Plan { tests = []; where(test) { this.tests.push(test); return this; }
  when(change) { return change(this); } run(rows) { return this.tests.reduce((all, test) => all.filter(test), rows); } }
class View { n = 0; tick() { return ++this.n; } }
const pipe = (value, ...steps) => steps.reduce((x, step) => step(x), value), keep = (test) => (all) => all.filter((x) => test(x));
function even(n) { return n % 2 === 0; } function heard() {} function twice() {} function looped() {}
const [view, other] = [new View(), new View()], query = { then(done) { done("rows"); } };`;

/** Each statement's rows must say what its table gives. All of a table's statements are one program. */
function check(cases: [string, unknown[]][], read: (row: ChainGroup["rows"][number]) => unknown) {
  let chains: ChainGroup[];
  beforeAll(
    async () =>
      void ({ chains } = await follow(
        preamble,
        cases.map(([code]) => `${code};`),
      )),
  );
  test.each(cases.map((each, index) => [...each, index] as const))("%s", (_, expected, index) =>
    expect(chains[index]!.rows.map(read)).toEqual(expected),
  );
}

describe("a row's gist", () =>
  check(
    [
      [
        "people.filter((p) => p.age > 18).map((p) => ({ ...p, next: p.age + 1 })).sort((a, b) => b.age - a.age).slice(1)",
        ["3 → 2 items", "2 items · each gains next", "2 items · reordered", "2 → 1 item"],
      ],
      ["people.map((p) => ({ ...p, age: Math.max(p.age, 18) }))", ["3 items · age changed in 1 of 3"]],
      [
        "people.map((p) => p.age).toSorted().join()",
        ["3 items · each becomes its age", "3 items · reordered", "3 items joined"],
      ],
      ["people.map((p) => { p.age; })", ["3 items · each becomes undefined"]],
      ["Object.groupBy(people, (p) => p.team)", ["3 items · grouped into 2"]],
      ["[[1], [2, 3]].flat().reduce((a, b) => a + b)", ["2 → 3 items · flattened", "3 items folded into one"]],
      ["people.findLast((p) => p.age < 18)", ["item 2 of 3"]],
      ["people.some((p) => p.age < 18)", ["2 of 3 items tested"]],
      ["[1, 2, 3, 4].values().filter(even).take(1).toArray()", ["2 of 4 items taken", "2 → 1 item", "", "1 item"]],
      ["new Eager([1, 2, 3, 4]).where(even).first(1)", ["4 → 2 items", "2 → 1 item"]],
      ["new Set([1]).add(2)", [""]],
      [
        "people.map((p) => (p.age > 18 ? { name: p.name } : { minor: true }))",
        ["3 items · each becomes {name} or {minor}"],
      ],
      [
        "people.map((p) => ({ ...p, seen: 1, ...(p.age > 18 && { adult: true }) }))",
        ["3 items · each gains seen · 2 of 3 gain adult"],
      ],
      [
        "[1, 2, 3].values().map((n) => n * 2).find((n) => n > 2)",
        ["2 of 3 items taken", "2 items · each changes", "item 2"],
      ],
      ["[1].map((n) => n + 1)", ["1 item · it changes"]],
      ["[1, 2].reverse()", ["2 items · reversed"]],
      [
        "new Plan().where((n) => n % 2 === 0).when((plan) => plan).where((n) => n > 2).run([1, 2, 4])",
        ["3 → 2 items", "2 items", "2 → 1 item", "1 item"],
      ],
      ["new Bus().on((n) => {}).emit(1).on((n) => {}).emit(2)", ["", "", "", ""]],
      [
        "Array.from({ length: 1e5 }, (_, id) => ({ id })).filter(({ id }) => id % 4).map((x) => ({ ...x, y: 1 }))",
        [
          expect.stringContaining("100,000 items"),
          "100,000 → 75,000 items",
          "75,000 items · each of the first 20 gains y",
        ],
      ],
    ],
    ({ passes }) => passes[0]!.flow?.gist.join(" · ") ?? "",
  ));

describe("a gist replaces only the changes that it tells", () =>
  check(
    [
      ["people.with(1, { ...people[1], age: 18 })", [["[1].age"]]],
      ["new Eager([1, 2, 4]).where(even).doubled()", [[], ["rows"]]],
      ["new Array(2e4).fill(0).slice(1)", [expect.anything(), []]],
    ],
    ({ passes }) => (passes[0]!.flow?.changes ?? passes[0]!.changes).map(({ path }) => path),
  ));

describe("how often a function ran", () =>
  check(
    [
      ['["1", "0"].map(Number).filter(Boolean)', ["2: Number ran 2 times, at once", "2: Boolean ran 2 times, at once"]],
      ["new Array(1e5).fill(1).map((n) => n)", ["", "100000: Function ran 100,000 times, at once"]],
      ["[1].values().map((n) => n)", ["", "0: Function never called"]],
      ["new Lazy([1, 2, 3]).where(even).list(); even(1); [1].map(even)", ["3: even ran 3 times, later", ""]],
      [
        "new Plan().where((n) => n > 1).where(({ length }) => !length).run([1, 2, 3])",
        ["3: Function ran 3 times, later", "2: Function ran 2 times, later", ""],
      ],
      ["new Lazy(people).where(({ age }) => age).list()", ["3: Function ran 3 times, later", ""]],
      [
        "new Lazy([1]).where(Boolean).list()",
        ["undefined: Boolean not counted: its calls cannot be seen from here", ""],
      ],
      ["pipe([1, 2], keep((n) => n > 1))", ["2: Function ran 2 times, at once"]],
      ["new Bus().on(heard).emit().off(heard).emit()", ["1: heard ran 1 time, later", "", "0: heard never called", ""]],
      [
        "new Bus().on(twice).on(twice).emit()",
        [...Array(2).fill("1: twice ran 1 time, later, for this link or another that was handed it"), ""],
      ],
      ["new Bus().on(view.tick.bind(view)).emit(); view.tick(); other.tick()", ["1: tick ran 1 time, later", ""]],
      [
        "for (let i = 0; i < 9; i++) new Eager([1, 2]).where(looped)",
        ["10: looped ran 10 times, at once in the first 5 passes; counting stopped there"],
      ],
    ],
    ({ calls }) => (calls ? `${calls.count}: ${calls.functions.map(({ text }) => text)}` : ""),
  ));

describe("a promise's track", () =>
  check(
    [
      [
        'await Promise.resolve(2).then((n) => { throw "no" + n; }).then(() => 5).finally(() => 6).catch((e) => { e; })',
        [
          "→value Later fulfilled with 2",
          'value→error Handler ran with 2, it threw, error goes on: "no2"',
          'error→error Handler passed over, error goes on: "no2"',
          'error→error Handler ran, error goes on: "no2"',
          'error→value Handler ran with "no2", it returned nothing, value goes on: undefined',
        ],
      ],
      [
        "await (async () => 1)().then(view.tick, heard).catch(() => 0)",
        [
          expect.stringMatching(/^value→error tick ran without its object, with 1, it threw, heard passed over/),
          expect.anything(),
        ],
      ],
      ["new Promise(() => {}).then(() => 1)", ["→ Handler never called: it was still waiting"]],
      ["await query", ['→value Called its then(), later fulfilled with "rows"']],
      ["await query ", ['→value Called its then() again, later fulfilled with "rows"']],
    ],
    ({ passes }) => {
      const { from = "", to = "", words } = passes[0]!.flow!.track!;
      return `${from}→${to} ${words.map(({ text, value }) => (value ? `${text} ${value}` : text)).join(", ")}`;
    },
  ));

test("lone calls on a namespace, in the arguments of a chain, are set aside", async () => {
  const { chains } = await follow(
    "class V { static text() { return new V(); } static all(...parts) { return new V(); } min() { return this; } }",
    ["V.all(", "V.text(),", "V.text().min(),", ").min();"],
  );
  expect(chains.slice(0, 3).map(({ isNested }) => isNested)).toEqual([undefined, true, undefined]);
});

test("a search for a place tells how many items it tested, and a plain result with a getter shows its fields", async () => {
  const { chains } = await follow("class Schema { check() { return { ok: false, get error() { return 1; } }; } }", [
    "[5, 6, 7, 8].findIndex((n) => n > 6);",
    "new Schema().check();",
  ]);
  const [search, result] = chains.map(({ rows }) => rows[0]!.passes[0]!);
  expect([search!.flow?.gist, result!.value]).toEqual([["3 of 4 items tested"], "{ok: false}"]);
});
