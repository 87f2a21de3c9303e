// Real queries of each library, with no database server behind them. `sent` counts those that were run.
import { Writable } from "node:stream";
import "@angular/compiler";
import { HttpClient, HttpHeaders, HttpParams, HttpRequest, HttpResponse } from "@angular/common/http";
import { PrismaClient } from "@prisma/client";
import { drizzle } from "drizzle-orm/sql-js";
import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
import Joi from "joi";
import knex from "knex";
import Postgres from "knex/lib/dialects/postgres/index.js";
import mongoose from "mongoose";
import { EMPTY } from "rxjs";
import openSqlite from "sql.js";
import { Brackets, DataSource, EntitySchema } from "typeorm";

export { default as moment } from "moment-timezone";

export const sent = [];

class SilentPostgres extends Postgres {
  acquireConnection = async () => ({});
  releaseConnection = async () => {};
  async _query(_connection, query) {
    sent.push(query.sql);
    return { ...query, response: { command: "SELECT", rows: [] } };
  }
  async _stream(_connection, query, stream) {
    sent.push(query.sql);
    stream.end();
  }
}
export const db = knex({ client: SilentPostgres });

const schema = new mongoose.Schema({}, { autoCreate: false, autoIndex: false, strictQuery: false });
schema.pre(["find", "aggregate"], () => {
  sent.push("mongo");
  throw new Error("There is no database.");
});
const Order = mongoose.model("Order", schema);
export const Basket = mongoose.model(
  "Basket",
  new mongoose.Schema({ lines: [{ item: String }] }, { autoCreate: false, autoIndex: false }),
);
Basket.collection.find = () => ({ toArray: async () => [] });

export const http = new HttpClient({ handle: ({ method }) => (sent.push(method), EMPTY) });

export const notes = sqliteTable("notes", { id: integer("id") });
export const local = drizzle(new (await openSqlite()).Database(), { schema: { notes } });
local.run("create table notes (id integer)");

const source = await new DataSource({
  type: "sqljs",
  synchronize: true,
  entities: [new EntitySchema({ name: "orders", columns: { id: { type: Number, primary: true } } })],
  logger: { logQuery: (sql) => sent.push(sql), logSchemaBuild() {}, log() {} },
}).initialize();

const adapter = { provider: "postgres", adapterName: "silent" };
async function queryRaw({ sql }) {
  sent.push(sql);
  return { columnNames: [], columnTypes: [], rows: [] };
}
const prisma = new PrismaClient({ adapter: { ...adapter, connect: async () => ({ ...adapter, queryRaw }) } });

const message = (make) => ({ make, text: ({ url }) => url, step: "clone", args: (_, url) => [{ url }] });

const knexRuns = {
  pipe: [new Writable({ objectMode: true })],
  asCallback: [() => {}],
};

/**
 * By library and first type name. `step` is an ordinary one, `args` gives a method's arguments with a word in them,
 * and `runArgs` those of the methods that run it.
 */
export const samples = {
  Knex: {
    QueryBuilder: {
      make: () => db("orders"),
      text: String,
      step: "limit",
      args: (name, word) => {
        if (name === "limit") return [5];
        return /join/i.test(name) ? [word, "a", "b"] : /where|having/i.test(name) ? [word, "=", 1] : [word];
      },
      runArgs: knexRuns,
    },
    SchemaBuilder: { make: () => db.schema.dropTable("a"), text: String, step: "dropTable", args: (_, word) => [word] },
    Raw: { make: () => db.raw("1"), text: String, step: "wrap", args: (_, word) => [word, ""], runArgs: knexRuns },
  },
  Mongoose: {
    Query: {
      make: () => Order.find(),
      text: (query) => JSON.stringify(query.getFilter()),
      step: "where",
      args: (name, word) => (/^(where|find)$/.test(name) ? [{ [word]: 1 }] : [[{ [word]: 1 }]]),
    },
    Aggregate: {
      make: () => Order.aggregate([{ $match: {} }]),
      text: (query) => JSON.stringify(query.pipeline()),
      step: "match",
      args: (name, word) => (name === "append" ? [{ $count: word }] : name === "count" ? [word] : [{ [word]: 1 }]),
    },
  },
  TypeORM: {
    QueryBuilder: {
      make: () => source.createQueryBuilder("orders", "o"),
      text: (query) => query.getQueryAndParameters().join(),
      step: "where",
      args: (name, word) => {
        if (/Exists/.test(name)) return [source.createQueryBuilder("orders", word)];
        return /Join/.test(name) ? ["orders", word] : [word];
      },
    },
    WhereExpressionBuilder: {
      make() {
        let given;
        source.createQueryBuilder("orders", "o").where(new Brackets((inner) => (given = inner)));
        return given;
      },
      text: (inner) => inner.getQuery(),
      step: "where",
      args: (_, word) => [word],
    },
  },
  Prisma: { PrismaPromise: { make: () => prisma.order.findMany() } },
  Angular: {
    HttpParams: { make: () => new HttpParams(), text: String, step: "set", args: (_, word) => [word, "1"] },
    HttpHeaders: {
      make: () => new HttpHeaders(),
      text: (headers) => headers.keys().join(),
      step: "append",
      args: (_, word) => [word, "1"],
    },
    HttpRequest: message(() => new HttpRequest("GET", "/")),
    HttpResponse: message(() => new HttpResponse({ url: "/" })),
  },
  Joi: {
    AnySchema: {
      make: () => Joi.string(),
      text: (schema) => JSON.stringify(schema.describe()),
      step: "valid",
      args: (_, word) => [word],
    },
  },
};
