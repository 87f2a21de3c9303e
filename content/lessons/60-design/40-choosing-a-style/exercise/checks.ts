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
});

check("no step changes the query that it was called on", () => {
  const base = newQuery().where("author", "Woolf");
  const branches = [base.where("year", 1927), base.orderBy("year"), base.limit(1)];
  const text = "SELECT * FROM books WHERE author = ?";
  expect(base.toSql(), "the base").toEqual({ text, values: ["Woolf"] });
  expect(
    branches.map((branch) => branch.toSql().text),
    "the branches",
  ).toEqual([`${text} AND year = ?`, `${text} ORDER BY year`, `${text} LIMIT 1`]);
});

check("a later limit replaces an earlier one", () => {
  expect(newQuery().limit(5).limit(0).toSql().text, "limit(5).limit(0)").toBe("SELECT * FROM books LIMIT 0");
});

check("limit() throws at once on a bad count", () => {
  const query = newQuery().limit(1);
  for (const count of [-1, 2.5, NaN]) {
    expect(() => query.limit(count), `limit(${count})`).toThrow();
  }
});

checkTypes("steps take only the row's columns, all along the chain", () => {
  const query = newQuery().where("year", 1927).orderBy("author").limit(5);
  expectType(query).toBe<Query<Book>>();
  // @ts-expect-error
  query.where("auther", "Woolf");
  // @ts-expect-error
  query.orderBy("price");
});

checkTypes("a value must fit its column", () => {
  newQuery().where("author", "Woolf").where("year", 1927);
  // @ts-expect-error
  newQuery().where("year", "1927");
});
