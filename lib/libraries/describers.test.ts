import { expect, test } from "vitest";
import { program } from "../engine/fixtures/programs";
import { nodeTypeScript } from "../engine/node/languages";
import { runProgram } from "../engine/run-program";

/** Each link's result as its library describes it, and what the program printed. */
async function watch(source: string) {
  const { trace, lines, ending } = await runProgram(nodeTypeScript(), program(source), true);
  expect(ending).toEqual({ how: "finished" });
  const names = new Map(trace.flatMap((event) => (event.kind === "object" ? [[event.object, event.classes[0]]] : [])));
  const rows = trace.flatMap((event) =>
    event.kind === "link" && !event.inner && event.result
      ? [names.get(event.result), ...(event.summary ?? []).map(({ text }) => text)].join(" | ")
      : [],
  );
  return { rows, printed: lines.map(({ text }) => text) };
}

const kysely = `import * as k from "kysely";
  const open = (...plugins) => new k.Kysely({ plugins, dialect: {
    createAdapter: () => new k.MysqlAdapter(), createDriver: () => new k.DummyDriver(),
    createIntrospector() {}, createQueryCompiler: () => new k.MysqlQueryCompiler() } });`;

test("rows are in each library's own terms, under public names", async () => {
  const { rows } = await watch(`${kysely}
    import { eq } from "drizzle-orm"; import * as lite from "drizzle-orm/sqlite-core";
    import { PostgrestClient } from "@supabase/postgrest-js"; import { z } from "zod"; import * as yup from "yup";
    import { DateTime } from "luxon"; import dayjs from "dayjs"; import moment from "moment"; import _ from "lodash";
    import { of, map } from "rxjs"; import { List, Map } from "immutable"; import { Hono } from "hono";
    import Decimal from "decimal.js"; import { ok } from "neverthrow";
    open(new k.CamelCasePlugin()).deleteFrom("oldOrders").where("id", "=", 7);
    const t = lite.sqliteTable("t", { id: lite.integer("id").references(() => t.id) });
    new lite.QueryBuilder().select().from(t).where(eq(t.id, 7));
    new PostgrestClient("http://127.0.0.1").from("books").select("id").eq("id", 7);
    z.object({ age: z.number().gte(18) }).optional();
    yup.string().required().min(2);
    DateTime.utc(2024, 1, 31).plus({ months: 1 });
    dayjs("2024-02-28").add(1, "day");
    moment.utc("2024-01-31").utcOffset(-90);
    _.chain([1, 2]).map(String).uniq();
    of(1).pipe(map(String));
    List([Map({ a: 1 })]).push(2);
    new Hono().get("/a", () => {}).post(() => {});
    new Decimal("0.1").plus("0.2");
    ok(1).map((n) => n + 1);`);
  for (const row of [
    "DeleteQueryBuilder | delete from `old_orders` where `id` = ? | 7",
    'SQLiteSelect | select "id" from "t" where "t"."id" = ? | 7 | "t"."id" = 7',
    "PostgrestFilterBuilder | GET http://127.0.0.1/books?select=id&id=eq.7",
    "ZodOptional | object { age: number · >= 18 } · optional",
    "StringSchema | string · required · min(2)",
    "DateTime | 2024-02-29T00:00:00Z",
    "Dayjs | 2024-02-29 00:00:00",
    "Moment | 2024-01-30 22:30:00 -01:30",
    "LodashWrapper | [1, 2] | 2 steps, until value()",
    "Observable | a source and 1 operator, until subscribe()",
    'List | [Map {"a": 1}, 2]',
    "Hono | GET /a, POST /a",
    "Decimal | 0.3",
    "Ok | 2",
  ])
    expect(rows).toContain(row);
});

test("describing runs no plugin, callback or getter of the reader's", async () => {
  const { rows, printed } = await watch(`${kysely}
    import { drizzle } from "drizzle-orm/pg-proxy"; import * as pg from "drizzle-orm/pg-core"; import { eq } from "drizzle-orm";
    import { z } from "zod"; import * as yup from "yup"; import { Seq } from "immutable"; import dayjs from "dayjs";
    import { DateTime } from "luxon";
    const spy = (name) => () => console.log(name);
    open({ transformQuery: spy("plugin") }).selectFrom("a").selectAll();
    const money = pg.customType({ dataType: () => "money", toDriver: spy("toDriver") });
    const a = pg.pgTable("a", { id: pg.integer().$defaultFn(spy("default")) }), b = pg.pgTable("b", { price: money() });
    const db = drizzle(spy("query"));
    db.insert(a).values({}).returning();
    db.select().from(b).where(eq(b.price, 1));
    z.lazy(spy("lazy")).default(spy("zod default"));
    yup.string().default(spy("yup default")).when("a", spy("when"));
    Seq([1]).map(spy("seq"));
    dayjs.extend((_, type) => (type.prototype.format = type.prototype.toISOString = spy("format")));
    dayjs(0).add(1, "day");
    DateTime.prototype.toISO = spy("toISO");
    DateTime.utc().plus(1);`);
  expect(printed).toEqual([]);
  expect(rows).toEqual(expect.arrayContaining(["SelectQueryBuilder", "PgInsert", "PgSelect", "DateTime"]));
});
