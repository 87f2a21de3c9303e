import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readExamples, recorder } from "../../course/build/fixtures/examples";
import { program, readCases } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { runProgram } from "../../engine/run-program";
import type { Files } from "../../program/files";
import type { Run } from "../../report/run";
import { instrument } from "./instrument";

// Watching never changes the program: each of these runs with and without tracing, and must do the same.

const typescript = nodeTypeScript();

function expectSame(traced: Pick<Run, "lines" | "ending">, plain: Run) {
  const seen = ({ lines, ending }: typeof traced) => ({ lines: lines.map(({ level, text }) => [level, text]), ending });
  expect(plain.ending?.how).not.toBe("not-built");
  expect(seen(traced)).toEqual(seen(plain));
}

async function expectUnchanged(files: Files) {
  const [plain, traced] = await Promise.all([
    runProgram(typescript, files, false),
    runProgram(typescript, files, true),
  ]);
  expectSame(traced, plain);
  expect(traced.sites.untraced).toBeUndefined();
  expect(traced.trace.some(({ kind }) => kind === "link")).toBe(traced.sites.links.length > 0);
  return traced;
}

test.each(await readExamples())("$title", async ({ files }) => {
  const [plain, { run: traced }] = await Promise.all([runProgram(typescript, files, false), recorder.example(files)]);
  expectSame(traced, plain);
  expect(traced.chain.untraced).toBeUndefined();
  const hasCalls = instrument(files).plan.some(({ isRead }) => !isRead);
  if (hasCalls) expect(traced.chain.chains).not.toEqual([]);
});
test.each(readCases())("$name", ({ text }) => expectUnchanged(program(text)));

const builder = `
class Base { own() { console.log("base", this.constructor.name); return this; } get far() { return this; } }
class B extends Base {
  #n = 0; items: unknown[] = []; none?: B; maybe?: () => B; Inner = Base; fn = () => this;
  own() { return super.own().far; }
  add(x?: unknown) { this.#n++; this.items.push(x); return this; }
  tag(strings: TemplateStringsArray, ...values: unknown[]) { console.log(strings.raw, values); return this; }
  secret() { return this.#hidden().#hidden().#n; }
  #hidden() { return this; }
  async later() { await null; return this; }
  async fail(): Promise<this> { throw new Error("rejected"); }
  void() {}
}
const b = new B();
const attempt = (f: () => unknown) => { try { console.log(f()); } catch (e) { console.log(String(e)); } };
`;

test.each([
  ["super and private methods", `console.log(b.own().add().secret());`],
  [
    "places that are assigned to",
    `b.add().items.length = 0; b.add().items[0]++; [b.add().none] = [b]; ({ a: b.add().none } = { a: 1 }); for (b.add().none of [b]); delete b.add().none; delete b.none?.add().items; console.log(b);`,
  ],
  ["new on a member", `console.log(new b.Inner().own(), new (b.add().Inner)(), new b.far.far.Inner());`],
  [
    "a member called through parentheses",
    `(b.add().add)(1); (b.add().add as Function)(2); b.add!(3); (b?.add)(4); console.log(b.items);`,
  ],
  [
    "calls of what a link returned",
    `console.log(b.none?.add()(1).x.y(), b.maybe?.().add(console.log("no")).items, b.add().fn().fn?.().items);`,
  ],
  [
    "a template's strings keep their identity",
    "const seen = new Set(); const o = { t(s: unknown) { seen.add(s); return o; } }; for (const _ of [1, 2]) o.t`a`.t`a`; console.log(seen.size); b.tag`x${1}\\n`.add();",
  ],
  [
    "await and yield in arguments",
    `function* g() { b.add(yield 1).add(yield 2); } const it = g(); it.next(); b.add("between"); it.next("a"); it.next("b"); await Promise.all([1, 2].map(async (n) => new B().add(await n).add(await b.add(n).later()).own())); console.log(b.items);`,
  ],
  [
    "lines without semicolons",
    `const c = b\nb.add(1)\nconst d = c\n;[1].forEach((n) => d.add(n))\nif (d) b.add(2)\nelse b.add(3)\nconsole.log(b.items)`,
  ],
  [
    "names of anonymous functions",
    `const f = () => {}; let g; g = (class {}); console.log(f.name, g.name, (() => {}).name.length.toFixed(), (function () { return this; }).call(1));`,
  ],
  [
    "messages that quote the code",
    `for (const f of [() => b.add().nope(), () => new B().add(1)["no"](), () => b.void().add(), () => b?.items.x(), () => "a".trim().x(), () => [1].x(), () => b.add().items(), () => { for (const _ of b.add().far) {} }, () => { for (const _ of b.add()) {} }, () => { const { x } = b.void(); }, () => b.add()(), () => new (b.add())(), () => [...b.void()]]) attempt(f);`,
  ],
  ["the line of an error in a long chain", `b\n  .add()\n  // a comment\n  .add(\n    1,\n  )\n  .void()\n  .add();`],
  [
    "the frames of an error in a method",
    `const o = { a() { return this; }, get g() {\n throw new Error("g"); } };\no\n  .a()\n  .g\n  .a();`,
  ],
  ["an unhandled rejection", `b.add().fail(); setTimeout(() => console.log("too late"), 200);`],
  [
    "a rejection handled a few turns later",
    `const p = b.fail(); await null; await null; try { await p; } catch { console.log("caught"); }`,
  ],
  ["a rejection that Promise.resolve only passes on", `Promise.resolve(b.fail());`],
  [
    "a rejection handled before it is returned",
    `const p = Promise.reject(new Error("x")); p.catch(() => {}); const o = { get: () => p }; o.get(); o.get();`,
  ],
  ["a rejection handled by for await", `try { for await (const _ of [b.fail()]); } catch { console.log("caught"); }`],
  [
    "a subclass of Promise",
    `class P extends Promise<void> { constructor(f: never) { super(f); console.log("made"); } } const o = { p: () => new P((r) => r()) }; await o.p();`,
  ],
  [
    "getters, then, traps and iterators",
    `
    const trap = new Proxy({}, new Proxy({}, { get: (_, name) => void console.log("trap", name) }));
    const spy = { get value() { console.log("getter"); return 1; }, get then() { console.log("then"); return undefined; }, get [Symbol.toStringTag]() { console.log("tag"); return ""; },
      toString() { console.log("toString"); return ""; }, toJSON() { console.log("toJSON"); }, trap, child: Object.create(trap), list: new Proxy([], trap), it: [1, 2].values(),
      map: new (class extends Map { get size() { console.log("size"); return 0; } entries() { console.log("entries"); return super.entries(); } })([[1, trap]]),
      error: Object.defineProperty(new Error(), "message", { get: () => console.log("message") }), revoked: (() => { const r = Proxy.revocable({}, {}); r.revoke(); return r.proxy; })(),
      same() { return this; }, other(key: string) { return this[key]; } };
    for (const key of ["trap", "child", "list", "it", "map", "error", "revoked"]) spy.same().other(key);
    console.log([...spy.it]);`,
  ],
  [
    "a class whose private fields are not all there yet",
    `class Half { #a = this.peek(); #b = 2; peek() { return 1; } static make() { return Object.create(Half.prototype); } } new Half().peek(); console.log(Half.make().peek());`,
  ],
  [
    "decorators and using",
    `const keep = { it: () => (m: unknown) => m }; class D { @keep.it() m() { return this; } #x = 1; [Symbol.dispose]() { console.log("gone", this.#x); } } { using d = new D().m().m(); }`,
  ],
  [
    "the names, kinds and scopes of functions that close over something",
    `b.add().add(); function make(x: number, given = () => x, { deep = function () { return x; } } = {}) {
      let later; later ??= () => x; const key = "k", arrow = async (a, c) => x, cast = (() => x) as any; var hoisted = early();
      function early() { return typeof inner + x; } function inner() {}
      const o = { m() { return x; }, p: () => x, "a b": function () { return x; }, [key]: () => x, get g() { return x; }, *[Symbol.iterator]() { yield x; }, __proto__: { up() { return x; } }, s() { return super.up(); } };
      class C { f = () => x; #p = () => x; static s = () => arguments_; n() { return this.#p.name; } } const arguments_ = [1].map(() => arguments.length);
      o.set = () => x; [o, arrow, later].concat({ passed: () => x, async run() { return this; } }).forEach((v) => console.log(v));
      console.log(given, deep, cast, arrow.length, hoisted, o.s(), [...o], new C().f, new C().n(), C.s(), new (function () { this.x = x; })(), Reflect.ownKeys(o.p));
      for (let i = 0; i < 2; i++) setTimeout(() => console.log(i)); attempt(() => { for (const _ of { m() { return x; } }); });
      return o; } make(1).m();`,
  ],
  [
    "functions that are run later",
    `let turn = 0; (function count() { if (++turn < 30) queueMicrotask(count); })();
    const q = { all: [], add(f) { this.all.push(f); return this; }, made(n) { this.all.push(async () => { try { return n; } finally { console.log(turn, "finally"); } }); return this; } };
    function named() { return Promise.resolve("named"); }
    q.add(named).made(1).add(async () => b.later().then(() => 2)).add(() => (console.log("comma"), 3)).add(() => b.fail()).add(function () { "use strict"; return this; }).add(() => {\n throw new Error("thrown"); });
    for (const f of q.all) try { console.log(await f(), turn); } catch (e) { console.log(turn, e); }
    q.add(() => b.fail()).all.pop()(); setTimeout(() => console.log("too late"), 200);`,
  ],
  [
    "accessors, WeakMaps and built-ins",
    `const spy = (t, c) => ({ get() { console.log("get", c.name); return t.get.call(this); }, init(v) { console.log("init", v); return v; } });
    const whole = (c) => { console.log(Object.getOwnPropertyNames(c.prototype)); Object.defineProperty(c.prototype, "b", { get: () => console.log("b") }); return c; }; const weak = new WeakMap(); let count = 0;
    @whole class D { @spy accessor a = 1; accessor b = 2; @spy accessor #c = 3; static accessor s = 4; static #t = 5;
      date = new (class extends Date { toISOString() { console.log("iso"); } getTime() { console.log("time"); } })(0); headers = new Headers({ a: "1" }); re = /a/g; bytes = new Uint8Array(2);
      m() { weak.set(this, count++); this.a++; this.#c++; this.headers.append("b", "2"); return this; } }
    weak.get = weak.has = () => console.log("weak"); const d = new D().m().m(); console.log(d.a, d.b, Object.keys(d), [...d.headers], d.re.lastIndex);`,
  ],
  [
    "pipes",
    `const pipe = (v, ...fs) => fs.reduce((x, f) => (console.log(f.name, f.length, f.tag), f(x)), v);
    const inc = Object.assign((n) => n + 1, { tag: "t" }); console.log(pipe(1, inc, ...[inc, Math.sqrt], (n) => [n]).map(inc), pipe(inc, (f) => f === inc));
    const later = { pipe: (...fs) => fs.reduce((p, f) => p.then(f), Promise.resolve(1)) }; console.log(await later.pipe(inc, inc), b.none?.pipe(inc));
    attempt(() => pipe(1, inc, 2)); attempt(() => b.pipe(inc)); pipe(1,\n inc,\n () => b.void().add());`,
  ],
  [
    "a pipe that knows its steps",
    `const inc = (n) => n + 1; const pipe = (v, ...fs) => fs.reduce((x, f) => (f === inc ? x : f(x)), v); console.log(pipe(1, inc), b.add().add().items);`,
  ],
  [
    "the identity, name and length of functions that are handed on",
    `const target = new EventTarget(), all = new Set(), box = { keep(f) { all.add(f); console.log(f, f.name, f.length, typeof f, "prototype" in f, Reflect.ownKeys(f)); return f; } };
    function named(e, more) { console.log("named", this === target); } const picks = ({ type }, [x] = [1]) => console.log(type, x), rest = (...args) => console.log(args.length);
    class View { n = 0; field = (e) => this.n++; method() { this.n++; } #hidden() {} get hidden() { return box.keep(this.#hidden); } } const view = new View(), bound = view.method.bind(view);
    for (const f of [named, picks, rest, view.field, bound]) { target.addEventListener("x", f); target.addEventListener("x", f); target.dispatchEvent(new Event("x")); target.removeEventListener("x", f); console.log(box.keep(f) === f); }
    target.addEventListener("x", function once() { console.log("once"); target.removeEventListener("x", once); }); target.dispatchEvent(new Event("x")); target.dispatchEvent(new Event("x"));
    console.log(view.n, view.hidden, all.has(box.keep(async ({ a }) => a)), /^\\(\\{ id \\}/.test(box.keep(({ id }) => id) + ""), [named].includes(named), [picks].reduce((a) => a, rest) === rest, named(), rest(...[1, 2]), rest());
    console.log(["1", "2"].map(parseInt), [1].map(function () { return [this, arguments.length]; }, "this"), "ab".replace(/(a)/, (...args) => args.join()));
    for (const f of [() => [1].map(View), () => [null].map(({ a }) => a), () => box.keep(([a]) => a)(1), () => [1].map(view.method), () => [1].map(2)]) attempt(f);`,
  ],
  [
    "thenables that are awaited",
    `let turn = 0; (function count() { if (++turn < 60) queueMicrotask(count); })(); const say = (...all) => console.log(turn, ...all);
    class Lazy extends Promise { then(ok, fail) { say("subclass"); return super.then(ok, fail); } }
    const plain = new Proxy({ a: 1 }, { get: (t, key) => (say("get", key), t[key]) }), notThen = { get then() { say("getter"); return 1; } };
    for (const value of [plain, notThen, { then: 2 }, { then(ok, fail) { say(this === value, ok.length, ok.name); ok(1); fail(2); } }, { then: (ok) => ok(Promise.reject(3)) }, { then: (ok) => setTimeout(ok, 0, { then: (next) => next(4) }) }, { then() { throw 5; } }, { get then() { throw 6; } }, { then(ok) { ok(7); throw 8; } }, Lazy.resolve(9)])
      try { const got = await value; say(got === value || got); } catch (error) { say("threw", error); }
    try { const { x } = await b.void(); } catch (e) { say(e.message); } try { (await notThen)(); } catch (e) { say(e.message); } try { for (const _ of await notThen); } catch (e) { say(e.message); }
    await { then: (_, fail) => fail(new Error("last")) };`,
  ],
  ["a chain of 1,500 links", `console.log(new B()${".add()".repeat(1500)}.items.length);`],
])("%s", async (_, code) => {
  const { trace } = await expectUnchanged(program(builder + code));
  expect(trace.some(({ kind }) => kind === "link")).toBe(true);
});

const generated = `
let turn = 0;
(function count() { if (++turn < 240) queueMicrotask(count); })();
const note = <T>(label: string, value?: T) => (console.log(turn, label), value);
class Root { up() { note("up"); return this; } }
class Link extends Root {
  #depth = 0; list: unknown[] = []; absent?: () => Link;
  get watched() { note("getter"); return this; }
  same(...args: unknown[]) { this.list.push(args.length); this.#depth++; return this; }
  copy() { const copy = new Link(); copy.list = this.list; copy.#depth = this.#depth; return copy; }
  up() { return super.up(); }
  tag(_: TemplateStringsArray, ...values: unknown[]) { return this.same(...values); }
  nothing() { note("nothing"); }
  throws(): never { throw new RangeError("thrown at " + this.#depth); }
  proxy() { return new Proxy(this, { get: (target, key) => (note("trap " + String(key)), target[key]?.bind?.(target) ?? target[key]) }); }
  async later() { await null; return note("later", this); }
  async rejects() { await null; throw new Error("rejected"); }
  closure() { let calls = 0; const inner = { same: () => (note("calls " + calls++), inner), copy: () => this }; return inner; }
  queues() { Promise.resolve().then(async () => note("queued", this.later())); return this; }
  pipe(...steps: ((link: Link) => Link)[]) { return steps.reduce((link, step) => step(link), this); }
  thenable() { return { then: (done: (link: Link) => void) => done(note("then", this)), same: () => this }; }
}
const base = new Link();
`;

const { chain } = fc.letrec<{ chain: string; argument: string }>((tie) => {
  const argument = fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('note("argument")', 'await note("awaited")', "...[1, 2]"),
    tie("chain"),
  );
  const member = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom("same()", "copy()", "up()", "watched", "same!()", "same?.()") },
    { weight: 3, arbitrary: argument.map((code) => `same(${code})`) },
    {
      weight: 3,
      arbitrary: fc.constantFrom(
        "nothing()",
        "throws()",
        "proxy()",
        "later()",
        "rejects()",
        "thenable()",
        "closure()",
        "queues()",
        "pipe((link) => link.copy(), (link) => note('stage', link))",
        "absent?.()",
        "missing()",
      ),
    },
  );
  const step = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.tuple(fc.constantFrom(".", "\n.", "?.", "\n?."), member).map(
        ([dot, code]) =>
          (before: string) =>
            before + dot + code,
      ),
    },
    fc.constantFrom<(before: string) => string>(
      (before) => `(await ${before})`,
      (before) => `(${before})`,
      (before) => `${before}[note("key", "same")]()`,
      (before) => `(${before}).tag\`a\${note("value")}\``,
    ),
  );
  const start = fc.constantFrom("base.same()", "new Link().same()");
  return {
    argument,
    chain: fc
      .tuple(start, fc.array(step, { maxLength: 5 }))
      .map(([first, steps]) => steps.reduce((code, add) => add(code), first)),
  };
});

test("generated chains", async () => {
  const statement = fc
    .tuple(chain, fc.boolean())
    .map(
      ([code, awaits]) =>
        `try {\nconst result = ${awaits ? "await " : ""}${code};\nnote(typeof result);\n} catch (error) { console.log(turn, error); }`,
    );
  // A run costs far more than a chain, so each has many.
  const property = fc.property(
    fc.array(statement, { minLength: 1, maxLength: 30, size: "max" }),
    async (statements) => {
      await expectUnchanged(program(`${generated}${statements.join("\n")}\nconsole.log(base.list);`));
    },
  );
  await fc.assert(property, { seed: 20_261_218, numRuns: 40 });
});
