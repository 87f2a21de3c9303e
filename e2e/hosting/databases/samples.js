// Real queries of each library, with no database server behind them. `sent` counts those that were run.
import { Writable } from "node:stream";
import { PrismaClient } from "@prisma/client";
import knex from "knex";
import Postgres from "knex/lib/dialects/postgres/index.js";
import mongoose from "mongoose";
import { DataSource, EntitySchema } from "typeorm";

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
      text: (query) => query.getQuery(),
      step: "where",
      args: (name, word) => (/Join/.test(name) ? ["orders", word] : [word]),
    },
  },
  Prisma: { PrismaPromise: { make: () => prisma.order.findMany() } },
};
