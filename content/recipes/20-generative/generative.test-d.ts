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
