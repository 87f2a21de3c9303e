import { Generative, generative } from "./generative.js";

class Query extends Generative {
  conditions: string[] = [];
  maxRows: number | undefined;

  where = generative(function (this: Query, condition: string) {
    this.conditions.push(condition);
  }, notLimited);

  limit = generative(function (this: Query, rows: number) {
    this.maxRows = rows;
  });
}

function notLimited(query: Query): void {
  if (query.maxRows !== undefined) throw new Error("Filter before limit().");
}

class UserQuery extends Query {
  active(): this {
    return this.where("active");
  }
}

const adults = new UserQuery().where("age >= 18");
const page = adults
  //  ^?
  .where("country = 'NZ'")
  .active()
  .limit(20);

console.log(adults.conditions, page.conditions);
try {
  page.where("verified");
} catch (error) {
  console.log(String(error));
}
