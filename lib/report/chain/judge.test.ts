import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { runProgram } from "../../engine/run-program";
import { reportRun } from "../report";

// The judge shares nothing with the inspector. Before and after each link, the program asks the object for its public
// answers and prints whether they differ. If they do, the row must show a change or say that it could not see.

interface Case {
  /** Code that makes `subject`, one link on it, and an expression for what it tells of itself. */
  make: string;
  link: string;
  answer: string;
  /** Nothing of it is out of the inspector's reach, so the row must show the change itself. */
  isVisible?: boolean;
}

async function judge(imports: string, cases: Case[]) {
  const lines = cases.map(
    ({ make, link, answer }) =>
      `{ ${make}; const ask = () => JSON.stringify(${answer}), before = ask();\nsubject.${link};\nconsole.log(ask() !== before); }`,
  );
  const source = [imports.replaceAll("\n", " "), ...lines].join("\n");
  const run = await runProgram(nodeTypeScript(), program(source), true);
  const { chain, ending } = reportRun(run);
  expect([ending, chain.untraced]).toEqual([{ how: "finished" }, undefined]);
  const rows = chain.chains.flatMap((group) => group.rows);

  return cases.map(({ make, link, isVisible }, index) => {
    const pass = rows.find(({ line, code }) => line === 3 * index + 3 && code.startsWith(`.${link.split("(")[0]}`))!
      .passes[0]!;
    const isShown = pass.changes.length > 0;
    const isBlind = pass.notes.some((note) => note.startsWith("Could not see everything"));
    const hasChanged = run.lines[index]!.text === "true";
    if (hasChanged) expect.soft(isShown || (isBlind && !isVisible), `${make}; ${link}`).toBe(true);
    return { hasChanged, isShown };
  });
}

/** Values, each with a way to change it and a way to ask it. */
const values = [
  ["[1]", "@.push(2)", "@"],
  ["{ a: 1, b: 1 }", "delete @.a, @.a = 1", "Object.keys(@)"],
  ["new Set([1, 2])", "@.delete(1), @.add(1)", "[...@]"],
  ["new Map([[{ n: 0 }, 1]])", "for (const [each] of @) each.n++", "[...@]"],
  ["new Date(0)", "@.setTime(1)", "@"],
  ["/a/g", '@.test("aa")', "@.lastIndex"],
  ["new DataView(new ArrayBuffer(1))", "@.setInt8(0, 1)", "@.getInt8(0)"],
  ['new URL("https://a.test/").searchParams', '@.append("a", "1")', "String(@)"],
  ["new AbortController()", "@.abort()", "@.signal.aborted"],
  ["counter()", "@.up()", "@.now()"],
  ["new WeakSet()", "@.add(Object)", "@.has(Object)"],
  ["new Proxy({ n: 0 }, {})", "@.n++", "@.n"],
];
const opaqueValues = 2;

/** Places to keep a value in. `VALUE` makes it, and `METHODS` reach it by the second text. */
const places = [
  ["new (class { held = VALUE; METHODS })()", "this.held"],
  ["new (class { #held = VALUE; METHODS })()", "this.#held"],
  ["new (class extends Map { accessor held = VALUE; METHODS })()", "this.held"],
  ["new (class extends Error { #held = VALUE; METHODS })()", "this.#held"],
  ["new (class extends Array { [key] = VALUE; METHODS })()", "this[key]"],
  ["new (class { constructor() { secrets.set(this, VALUE); } METHODS })()", "secrets.get(this)"],
  ["((held) => new (class { METHODS })())(VALUE)", "held"],
];

test("generated programs: a row shows the change that the object's answers show, and no other", async () => {
  const prelude = `const key = Symbol(), secrets = new WeakMap();
    function counter() { let n = 0; return { up() { n++; }, now: () => n }; }`;
  const cases = values.flatMap(([value, change, answer], at) =>
    places.map(([holder, path], place): Case => {
      const step = (at + place) % 4 === 0 ? "" : change!;
      const methods = `step() { ${step}; return this; } answer() { return ${answer}; }`.replaceAll("@", path!);
      const make = `const subject = ${holder!.replace("VALUE", value!).replace("METHODS", methods)}`;
      return { make, link: "step()", answer: "subject.answer()", isVisible: at < values.length - opaqueValues };
    }),
  );
  const verdicts = await judge(prelude, cases);
  expect(verdicts.filter(({ hasChanged }) => hasChanged)).toHaveLength(cases.length * 0.75);
  expect(verdicts.filter(({ hasChanged, isShown }) => isShown && !hasChanged)).toEqual([]);
});

test("libraries' objects, and subclasses of them", async () => {
  const imports = `import * as rx from "rxjs"; import { Hono } from "hono"; import moment from "moment"; import _ from "lodash";
    import * as immutable from "immutable"; import Decimal from "decimal.js"; import { Ok } from "neverthrow";
    import * as yup from "yup"; import { z } from "zod"; import { ZodString } from "zod/v3"; import { Duration } from "luxon"; import dayjs from "dayjs";
    import * as kysely from "kysely"; import * as pg from "drizzle-orm/pg-core"; import { PostgrestClient } from "@supabase/postgrest-js";
    const table = pg.pgTable("t", { id: pg.integer() }), select = () => new pg.QueryBuilder().select().from(table);
    const request = () => new PostgrestClient("http://127.0.0.1").from("t").select();`;
  const own = [
    ["new rx.BehaviorSubject(0)", "next(1)", "subject.value"],
    ["new rx.BehaviorSubject([[[[0]]]])", "next([[[[1]]]])", "subject.value"],
    ["new rx.AsyncSubject()", "next(1)", "subject._value"],
    ["new rx.Subject()", "subscribe()", "subject.observed"],
    ["new rx.Subscription()", "add(() => {})", "subject._finalizers"],
    ["new Hono()", 'get("/a", () => {})', "subject.routes"],
    ["moment.utc(0)", 'add(1, "ms")', "+subject"],
    ["moment.utc(0)", "utcOffset(60)", "subject.format()"],
    ["moment.duration(1)", "add(1)", "+subject"],
    ["_([1, 2])", "next()", "subject.__index__"],
    ["immutable.Range(0, 50).toList().asMutable()", "set(40, 0)", "subject"],
    ["immutable.Map().asMutable()", 'set("a", 1)', "subject"],
    ["z.registry()", "add(z.string(), { id: 'a' })", "subject._idmap.size"],
    ["select()", "limit(1)", "subject.toSQL()"],
    ["select()", 'for("update")', "subject.toSQL()"],
    ["request()", 'eq("id", 1)', "subject.url"],
    ["request()", 'setHeader("a", "1")', "[...subject.headers]"],
    ["request()", "throwOnError()", "subject.shouldThrowOnError"],
  ].map(([make, link, answer]) => ({ make: `const subject = ${make}`, link: link!, answer: answer! }));

  const dialect = `{ createAdapter: () => new kysely.MysqlAdapter(), createDriver: () => new kysely.DummyDriver(), createQueryCompiler: () => new kysely.MysqlQueryCompiler() }`;
  const bases = [
    ["rx.BehaviorSubject", "0"],
    ["rx.Subscription", ""],
    ["Hono", ""],
    ["Decimal", "1"],
    ["Ok", "1"],
    ["yup.StringSchema", ""],
    ["ZodString", '{ typeName: "ZodString", checks: [] }'],
    ["immutable.Record({ a: 1 })", ""],
    ["Duration", "{ values: { days: 1 } }"],
    ["dayjs().constructor", "{ date: 0 }"],
    ["kysely.Kysely", `{ dialect: ${dialect} }`],
    ["pg.QueryBuilder", ""],
    ["PostgrestClient", '"http://127.0.0.1"'],
  ];
  const fields = [
    ["steps = [];", "this.steps.push(1)", "this.steps"],
    ["#count = 0;", "this.#count++", "this.#count"],
    ["", "this.late = 1", "this.late"],
  ];
  const subclassed = bases.flatMap(([base, args]) =>
    fields.map(([field, change, answer]) => ({
      make: `const subject = new (class Mine extends (${base}) { ${field} step() { ${change}; return this; } answer() { return ${answer}; } })(${args})`,
      link: "step()",
      answer: "subject.answer()",
      isVisible: true,
    })),
  );
  const verdicts = await judge(imports, [...own, ...subclassed]);
  expect(verdicts.filter(({ hasChanged }) => !hasChanged)).toEqual([]);
});
