import { readdirSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "@playwright/test";
import { readFacts } from "../../lib/libraries/node/read-facts";
import { checkFixture } from "../../lib/typescript/rules/testing/fixtures";
import { isInstalled } from "../../scripts/setup/install.js";
import { npm, run } from "../../scripts/setup/project.js";

// The libraries that only the rules know. The site does not depend on them, so they have a folder of their own.
const folder = path.join(import.meta.dirname, "databases");
const libraries = readFacts().filter(({ entries }) => !entries);
const load = () => import("./databases/samples.js");

test.beforeAll(() => {
  if (!isInstalled(folder)) npm("ci", "--prefix", folder);
  const prisma = path.join(folder, "node_modules/prisma/build/index.js");
  // Generating a client needs no engine. Naming one keeps Prisma from downloading it.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  expect(
    run(process.execPath, [prisma, "generate", "--no-hints", "--schema", path.join(folder, "schema.prisma")], offline),
  ).toBe(true);
});

for (const name of readdirSync(path.join(folder, "fixtures"))) {
  test(`the rules read the real declarations: ${name}`, () => checkFixture(path.join(folder, "fixtures", name)));
}

for (const { title, types } of libraries) {
  for (const { names, steps, except = [], adds = [], replaces = [], clone, runBy = [] } of types) {
    // These have tests of their own, below.
    if (["HttpClient", "Subdocument"].includes(names[0])) continue;
    test(`${title}'s ${names[0]} behaves as its facts say`, async () => {
      const { samples, sent } = await load();
      const { make, text, step, args, runArgs = {} } = samples[title][names[0]];

      if (steps === "mutate") {
        const query = make();
        const before = text(query);
        expect(query[step](...args(step, "alpha")) === query, "a step returns its receiver").toBe(true);
        expect(text(query)).not.toBe(before);
      }
      for (const name of steps === "copy" && step ? names : []) {
        const sample = samples[title][name];
        const value = sample.make();
        const before = sample.text(value);
        expect(sample.text(value[sample.step](...sample.args(sample.step, "alpha"))), name).toContain("alpha");
        expect(sample.text(value), name).toBe(before);
      }
      for (const name of except) {
        const query = make();
        const before = text(query);
        const other = query[name]();
        other[step]?.(...args(step, "alpha"));
        expect([other === query, text(query)], name).toEqual([false, before]);
        if (name === clone) expect(text(query[clone]())).toBe(before);
      }
      for (const pattern of adds) {
        const name = pattern.replace(/^\*/, "left").replace("*", "");
        const query = make();
        for (const word of ["alpha", "beta"]) query[name](...args(name, word));
        expect(text(query), name).toMatch(/alpha.*beta/);
      }
      for (const { step: name, instead, drops = [name, instead] } of replaces) {
        const apply = (query, method, word) => query[method](...args(method, word));
        const after = (first, second) => text(apply(apply(make(), first, "alpha"), second, "beta"));
        for (const first of drops.map((pattern) => pattern.replace("*", ""))) {
          expect(after(first, name), `${first}, ${name}`).not.toContain("alpha");
          expect(after(first, instead), `${first}, ${instead}`).toMatch(/alpha.*beta/);
        }
      }

      for (const way of runBy) {
        sent.length = 0;
        const query = make();
        await setImmediate();
        expect(sent, "nothing runs by itself").toEqual([]);
        const running = way === "await" ? query : query[way](...(runArgs[way] ?? []));
        // Mongoose's samples end in an error, once they have begun to run.
        Promise.resolve(way === "cursor" ? running.next() : running).catch(() => {});
        await expect.poll(() => sent.length, way).toBeGreaterThan(0);
      }
    });
  }
}

test("Knex makes a schema builder each time, and runs a transaction's own methods at once", async () => {
  const { db, sent } = await load();
  const [queries, schemas] = libraries.find(({ title }) => title === "Knex").types;
  for (const name of schemas.madeByReading) expect(db[name] === db[name]).toBe(false);
  const inserting = db("orders").insert({ id: 1 });
  expect(inserting.onConflict("id").ignore() === inserting).toBe(true);
  for (const pattern of queries.subqueries.into)
    expect(String(db("a")[pattern.replace("*", "w")](...(pattern.endsWith("In") ? ["id"] : []), db("b")))).toContain(
      '(select * from "b")',
    );
  for (const name of queries.notSteps) {
    const transaction = await db.transaction();
    transaction.executionPromise.catch(() => {});
    sent.length = 0;
    transaction[name]();
    await expect.poll(() => sent.join()).toMatch(new RegExp(name, "i"));
  }
});

test("Mongoose runs a query once, and deletes a subdocument at once", async () => {
  const { Basket } = await load();
  const [queries] = libraries.find(({ title }) => title === "Mongoose").types;
  for (const way of queries.runsOnce) {
    const query = Basket.find();
    expect(await query).toEqual([]);
    expect(await query.clone()).toEqual([]);
    await expect(Promise.resolve(way === "await" ? query : query[way]()), way).rejects.toThrow("already executed");
  }
  const basket = new Basket({ lines: [{ item: "tea" }] });
  basket.lines[0].deleteOne();
  expect(basket.lines).toHaveLength(0);
});

test("Angular's HttpClient sends nothing until there is a subscriber", async () => {
  const { http, sent } = await load();
  for (const method of ["get", "post", "put", "patch", "delete", "head", "options", "jsonp"]) {
    sent.length = 0;
    const request = http[method]("/orders", ...(method === "jsonp" ? ["callback"] : [{}]));
    await setImmediate();
    expect(sent, method).toEqual([]);
    request.subscribe();
    expect(sent, method).toEqual([method.toUpperCase()]);
  }
});

test("Drizzle's syncRun gives the result itself on a synchronous driver", async () => {
  const { local, notes } = await load();
  const [writes, , reads] = readFacts().find(({ title }) => title === "Drizzle").types;
  const [insert, read] = [local.insert(notes).values({ id: 1 }), local.query.notes.findMany()];
  expect(read[reads.syncRun]()).toEqual([]);
  insert[writes.syncRun]();
  expect(read[reads.syncRun]()).toEqual([{ id: 1 }]);
});

test("moment-timezone's tz() changes its receiver", async () => {
  const { moment } = await load();
  const time = moment.tz(0, "UTC");
  expect(time.tz("Asia/Tokyo") === time).toBe(true);
  expect(time.hour()).toBe(9);
});
