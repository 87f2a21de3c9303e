class Query {
  #condition = "true";

  where(condition: string): this {
    this.#condition = condition;
    return this;
  }

  toSql(): string {
    return `WHERE ${this.#condition}`;
  }
}

const sql = new Query()
  .where("customer_id = 7")
  .where("paid = false")
  .toSql();

console.log(sql);
