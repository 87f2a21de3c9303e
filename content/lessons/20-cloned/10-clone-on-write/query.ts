export class Query {
  readonly #filters: readonly string[];

  constructor(filters: readonly string[] = []) {
    this.#filters = filters;
  }

  where(filter: string): Query {
    return new Query([...this.#filters, filter]);
  }

  when(condition: boolean, step: (query: Query) => Query): Query {
    return condition ? step(this) : this;
  }

  toSql(): string {
    return `SELECT * FROM orders WHERE ${this.#filters.join(" AND ")}`;
  }
}
