import { expect, test } from "vitest";
import { inspect } from "./fixtures/inspect";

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

test("Temporal's values are read as dates are, though the program has replaced their toString", async () => {
  const { changes } = await inspect(`Temporal.PlainDate.prototype.toString = () => "replaced";
    class Loan {
      due = Temporal.PlainDate.from("2027-01-08"); term = Temporal.Duration.from({ days: 30 });
      extend(days: number) { this.due = this.due.add({ days }); this.term = this.term.add({ days }); return this; }
    }
    new Loan().extend(7).extend(0);`);
  expect(changes).toEqual([["due 2027-01-08 → 2027-01-15", "term P30D → P37D"], []]);
});

test("a change is found at any depth, in long strings, and in built-ins", async () => {
  const { changes, notes } = await inspect(`class Rule { constructor(public parts: string[]) {} }
    class Form {
      fields = Array.from({ length: 2000 }, () => ({ opts: { required: false } })); rule = new Rule(["a"]);
      sql = "x".repeat(90); headers = new Headers(); url = new URL("https://a.test/"); day = new Date(0); bytes = new Uint8Array(99);
      require() { this.fields[1999].opts.required = true; return this; }
      replace() { this.rule = new Rule(["b"]); return this; }
      append() { this.sql += " and paid"; return this; }
      edit() { this.sql = this.sql.slice(0, 40) + "!" + this.sql.slice(41); return this; }
      rest() { this.headers.set("a", "1"); this.url.port = "1"; this.day.setUTCDate(2); this.bytes[98] = 7; return this; }
      rebuild() { this.rule = new Rule(["b"]); this.day = new Date(this.day); return this; }
    }
    new Form().require().replace().append().edit().rest().rebuild();`);
  const x = "x".repeat(12);
  expect(changes).toEqual([
    ["fields[1999].opts.required false → true"],
    ['rule.parts ["a"] → ["b"]'],
    ['sql + " and paid"'],
    [`sql "…${x}x${x}…" → "…${x}!${x}…"`],
    [
      'headers + "a" => "1"',
      "url https://a.test/ → https://a.test:1/",
      "day 1970-01-01T00:00:00.000Z → 1970-01-02T00:00:00.000Z",
      "bytes[98] 0 → 7",
    ],
    [],
  ]);
  expect(notes).toEqual([]);
});

test("accessors, WeakMaps, prototypes and closures hold state", async () => {
  const { changes } = await inspect(`const secrets = new WeakMap<object, string[]>();
    const noisy = (target: any, _: unknown) => ({ get() { throw new Error("ran"); } }) as any;
    class Hidden {
      accessor a = 0; accessor #b = 0; @noisy accessor c = 0;
      constructor() { secrets.set(this, []); }
      set() { this.a = 1; this.#b = 2; this.c = 3; secrets.get(this)!.push("s"); return this; }
    }
    new Hidden().set();
    const layered = { with(this: any, key: string) { return Object.assign(Object.create(this), { [key]: 1 }); } };
    layered.with("x").with("y");
    function counter() { let n = 0; function up() { n++; return api; } const api = { up, down: () => (n--, api) }; return api; }
    counter().up().down();
    function paint(styles: string[]) { const f = () => styles; f.bold = () => paint([...styles, "bold"]); return f; }
    paint([]).bold();
    function list() { const all: number[] = []; const step = (f: (n: number) => void) => (n: number) => (f(n), api); const api: any = { add: step((n) => all.push(n)) }; return api; }
    list().add(1);
    const bound = { add: function (this: number[], n: number) { this.push(n); }.bind([]) };
    bound.add(2);`);
  expect(changes.map((own) => own.toSorted())).toEqual([
    ["#b 0 → 2", "a 0 → 1", "c 0 → 3", 'secrets + "s"'],
    ["x (none) → 1"],
    ["y (none) → 1"],
    ["n 0 → 1"],
    ["n 1 → 0"],
    ['styles + "bold"'],
    ["all + 1"],
    [],
    ["(bound this) + 2"],
  ]);
});

test("what an async method changes later is told when it settles", async () => {
  const { notes, warnings } = await inspect(`class Cart { constructor(public items: string[]) {}
      clone() { return new Cart(this.items); } async add(item: string) { await null; this.items.push(item); } }
    const cart = new Cart([]); await cart.clone().add("tea");`);
  expect(notes).toEqual(['By then items + "tea"']);
  expect(warnings).toEqual([expect.stringMatching(/^By then `cart` changed too: items \+ "tea"/)]);
});

test("a row says what it could not see, and what changed outside its object", async () => {
  const { notes } = await inspect(`const holding = (value: unknown) => ({ value, step() { return this; } });
    holding(new Proxy({}, {})).step(); holding([1].values()).step(); holding(new WeakMap()).step();
    let calls = 0;
    class Counted { static made = 0; step() { calls++; Counted.made++; return this; } }
    new Counted().step();`);
  expect(notes).toEqual([
    "Could not see everything: some of its state is behind a Proxy.",
    "Could not see everything: some of its state is inside an iterator.",
    "Could not see everything: some of its state is inside a WeakMap.",
    "Changed outside the object: calls 0 → 1; Counted.made 0 → 1",
  ]);
});

test("values are exact, and so is the order of keys", async () => {
  const { passes, changes } = await inspect(`"7".padStart(6);
    class Sort { title = "a  b"; keys: Record<string, number> = { name: 1, age: 1 };
      last(key: string) { delete this.keys[key]; this.keys[key] = 1; this.title += "   "; return this; } }
    new Sort().last("name");`);
  expect(passes[0]!.value).toBe('"     7"');
  expect(changes[1]).toEqual(['title "a  b" → "a  b   "', "order of keys name, age → age, name"]);
});

test("a link that replaces an unused value names the one link whose work that was", async () => {
  const { warnings } = await inspect(`class Select { config: { where?: string } = {};
      where(where: string) { this.config.where = where; return this; } }
    const query = new Select().where("a").where("b");
    query.where("c");
    console.log(query);
    query.where("d").where(query.config.where + "e");`);
  expect(warnings).toEqual([
    'Overwrites config.where: what .where("a") on line 3 put there was never used.',
    'Overwrites config.where: what .where("b") on line 3 put there was never used.',
  ]);
});

test("a dropped copy is no fault if its statement had another effect", async () => {
  const { warnings } = await inspect(`const saved: unknown[] = [];
    class Doc { reads = 0; constructor(public text = "") {}
      plain() { return new Doc("x"); } same() { return new Doc(this.text); }
      printed() { console.log("x"); return this.plain(); } counted() { this.reads++; return this.plain(); }
      stored() { saved.push(1); return this.plain(); } sent() { setTimeout(() => {}); return this.plain(); } }
    const doc = new Doc();
    doc.printed(); doc.stored(); doc.sent(); void doc.plain(); doc.same(); doc.counted();
    doc.plain();`);
  expect(warnings).toEqual(["Nothing keeps this changed copy, and `doc` is as it was."]);
});

test("a statement that is run to see whether it throws drops nothing", async () => {
  const { warnings } = await inspect(`class Money { constructor(readonly cents: number) {}
      minus(cents: number) { return new Money(this.cents - cents); } }
    const [tried, paid] = [new Money(5), new Money(5)];
    try { tried.minus(1); console.log("enough"); } catch {}
    try { paid.minus(1); console.log(paid); } catch {}`);
  expect(warnings).toEqual(["Nothing keeps this changed copy, and `paid` is as it was."]);
});

test("a summary that a step left as it was is not repeated beside the change", async () => {
  const { passes } = await inspect(`import _ from "lodash";
    _.chain([1, 2]).map(String).uniq();`);
  expect(passes.map(({ summary }) => summary?.some(({ path }) => path === "source"))).toEqual([true, false, false]);
});

test("a link that builds on another's work has lost nothing", async () => {
  const { warnings, notes } = await inspect(`class Table {
      columns: { name: string; nullable: boolean }[] = []; current = ""; count = 0; total = 0; negated = false; text = ""; rule?: object;
      column(name: string) { this.columns.push({ name, nullable: true }); this.current = name; return this; }
      notNull() { this.columns.at(-1)!.nullable = false; return this; }
      add(n: number) { this.count++; this.total += n; return this; }
      get not() { this.negated = true; return this; } ok() { this.negated = false; return this; }
      say(text: string) { this.text = text; return this; } shout() { this.text = this.text.toUpperCase(); return this; }
      and(rule: object) { this.rule = this.rule ? { both: [this.rule, rule] } : rule; return this; }
    }
    new Table().column("a").notNull().column("b").add(1).add(2).add(3).not.ok().say("a").shout().and({ a: 1 }).and({ a: 2 });`);
  expect([...warnings, ...notes]).toEqual([]);
});
