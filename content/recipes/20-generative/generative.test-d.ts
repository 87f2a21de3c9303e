import { expectTypeOf } from "vitest";
import { Generative, generative, type Precondition } from "./generative.js";

class Query extends Generative {
  private conditions: string[] = [];
  where = generative(
    function (this: Query, condition: string) {
      this.conditions.push(condition);
    },
    Query.notFull,
    (query, condition) => {
      expectTypeOf(condition).toEqualTypeOf<string>();
      if (query.conditions.includes(condition)) throw new Error("repeated");
    },
  );
  arrow = generative((condition: string) => {
    this.conditions.push(condition);
  }, Query.notFull);

  private static notFull(query: Query): void {
    if (query.conditions.length > 9) throw new Error("full");
  }
}
class UserQuery extends Query {
  active = generative(function (this: UserQuery) {});
  adults(): this {
    return this.where("age >= 18");
  }
}

expectTypeOf(new Query().where("a")).toEqualTypeOf<Query>();
expectTypeOf(new UserQuery().where("a").active().adults().clone()).toEqualTypeOf<UserQuery>();

// @ts-expect-error parameter types survive
new Query().where(1);
// @ts-expect-error the base does not gain the subclass's steps
new Query().where("a").active();
// @ts-expect-error an arrow function would change the original
new Query().arrow("a");

declare const forUsers: Precondition<UserQuery>;
generative(function (this: UserQuery, _rows: number) {}, forUsers);
// @ts-expect-error the precondition needs a subclass
generative(function (this: Query) {}, forUsers);

declare const asyncCheck: () => Promise<void>;
// @ts-expect-error an async precondition would throw too late
generative(function (this: Query) {}, asyncCheck);
// @ts-expect-error an async change would finish too late
generative(async function (this: Query) {});
// @ts-expect-error a Date has no clone()
generative(function (this: Date) {});

class Table<Row> extends Generative {
  filters: [keyof Row, unknown][] = [];
  orderBy = generative(function (this: Table<Row>, _column: string, direction: string = "asc") {
    expectTypeOf(direction).toEqualTypeOf<string>();
  });
  limit = generative(function (this: Table<Row>, rows: number = 10) {
    expectTypeOf(rows).toEqualTypeOf<number>();
  });
  loose = generative(function <K extends keyof Row>(this: Table<Row>, _column: K, _value: Row[K]) {});
  // A step with a type parameter of its own keeps it by an annotation.
  where: <K extends keyof Row>(column: K, value: Row[K]) => this = generative(function (
    this: Table<Row>,
    column: keyof Row,
    value: unknown,
  ) {
    this.filters.push([column, value]);
  });
}
class Books extends Table<{ author: string; year: number }> {
  shelf = 1;
}

expectTypeOf(new Books().orderBy("a").orderBy("b", "desc").limit().limit(5).where("year", 1927)).toEqualTypeOf<Books>();
// @ts-expect-error a default needs an annotation, and then it is checked
new Books().limit("5");
new Books().loose("year", 1927);
// @ts-expect-error the value must suit the column
new Books().where("year", "1927");
