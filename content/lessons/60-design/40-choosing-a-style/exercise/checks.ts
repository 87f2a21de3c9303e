import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Query } from "./starter.js";

interface Book {
  author: string;
  year: number;
}

const newQuery = () => new Query<Book>("books");

check("filters and sort columns add up, and steps come in any order", () => {
  const query = newQuery().limit(5).orderBy("year").where("author", "Woolf").orderBy("author").where("year", 1927);
  expect(query.toSql(), "the query").toEqual({
    text: "SELECT * FROM books WHERE author = ? AND year = ? ORDER BY year, author LIMIT 5",
    values: ["Woolf", 1927],
  });
  expect(new Query<Book>("scrolls").where("year", 0).where("year", 1).toSql(), "two filters on one column").toEqual({
    text: "SELECT * FROM scrolls WHERE year = ? AND year = ?",
    values: [0, 1],
  });
});

check("no step changes the query that it was called on", () => {
  const empty = newQuery();
  const base = empty.where("author", "Woolf").orderBy("author").limit(9);
  const branches = [base.where("year", 1927), base.orderBy("year"), base.limit(1)];
  empty.orderBy("year");
  empty.limit(1);
  const start = "SELECT * FROM books WHERE author = ?";
  expect(empty.toSql(), "the empty query").toEqual({ text: "SELECT * FROM books", values: [] });
  expect(base.toSql(), "the base").toEqual({ text: `${start} ORDER BY author LIMIT 9`, values: ["Woolf"] });
  expect(
    branches.map((branch) => branch.toSql().text),
    "the branches",
  ).toEqual([
    `${start} AND year = ? ORDER BY author LIMIT 9`,
    `${start} ORDER BY author, year LIMIT 9`,
    `${start} ORDER BY author LIMIT 1`,
  ]);
});

check("a later limit replaces an earlier one", () => {
  expect(newQuery().limit(5).limit(0).toSql().text, "limit(5).limit(0)").toBe("SELECT * FROM books LIMIT 0");
  expect(newQuery().limit(5).limit(50).toSql().text, "limit(5).limit(50)").toBe("SELECT * FROM books LIMIT 50");
  expect(newQuery().limit(0).orderBy("year").toSql().text, "a step after limit(0)").toContain("LIMIT 0");
});

check("limit() throws at once on a bad count", () => {
  const query = newQuery().limit(1);
  for (const count of [-1, 2.5, NaN, Infinity]) expect(() => query.limit(count), `limit(${count})`).toThrow();
});

checkTypes("steps take only the row's columns, all along the chain", () => {
  const query = newQuery().where("year", 1927).orderBy("author").limit(5);
  expectType(query).toBe<Query<Book>>();
  expectType(query.where("author", "Woolf")).toBe<Query<Book>>();
  expectType(query.orderBy("year")).toBe<Query<Book>>();
  // @ts-expect-error
  query.where("auther", "Woolf");
  // @ts-expect-error
  query.orderBy("price");
});

checkTypes("a value must fit its column", () => {
  new Query<{ inPrint: boolean; due: Date | null }>("loans").where("inPrint", true).where("due", null);
  // @ts-expect-error
  newQuery().where("year", "1927");
  // @ts-expect-error
  newQuery().where("author", 1927);
  // @ts-expect-error
  newQuery().limit("5");
});
