import { query } from "./query.js";

class Query {
  constructor(readonly filters: readonly string[]) {}

  where(filter: string): Query {
    return new Query([...this.filters, filter]);
  }
}

const sizes = ["total > 500", "total < 20"];

const fromClosure = query("orders").where("paid");
for (const branch of sizes.map(fromClosure.where)) {
  console.log(branch.toSql());
}

const fromClass = new Query(["paid"]);
// @throws TypeError
console.log(sizes.map(fromClass.where));
