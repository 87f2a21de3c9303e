export class Query {
  readonly #conditions: string[] = [];

  where(condition: string): this {
    this.#conditions.push(condition);
    return this;
  }

  toSql(): string {
    return `WHERE ${this.#conditions.join(" AND ")}`;
  }
}
