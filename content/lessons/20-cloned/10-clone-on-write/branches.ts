class Query {
  readonly #filters: readonly string[];

  constructor(filters: readonly string[] = []) {
    this.#filters = filters;
  }

  where(filter: string): Query {
    return new Query([...this.#filters, filter]);
  }

  toSql(): string {
    return `SELECT * FROM orders WHERE ${this.#filters.join(" AND ")}`;
  }
}

const paid = new Query().where("paid");
const large = paid.where("total > 500");
const small = paid.where("total < 20");

console.log(large.toSql());
console.log(small.toSql());
