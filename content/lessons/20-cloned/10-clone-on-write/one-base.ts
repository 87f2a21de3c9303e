class Query {
  readonly #filters: string[] = [];

  where(filter: string): this {
    this.#filters.push(filter);
    return this;
  }

  toSql(): string {
    return `SELECT * FROM orders WHERE ${this.#filters.join(" AND ")}`;
  }
}

const paid = new Query().where("paid");
const large = paid.where("total > 500");
// @warns reused-builder
const small = paid.where("total < 20");

console.log(large.toSql());
console.log(small.toSql());
