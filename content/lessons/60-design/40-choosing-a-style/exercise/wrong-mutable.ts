interface Parts {
  readonly filters: readonly { column: string; value: unknown }[];
  readonly order: readonly string[];
  readonly limit?: number;
}

export class Query<Row> {
  constructor(
    private readonly table: string,
    private readonly parts: Parts = { filters: [], order: [] },
  ) {}

  where<K extends keyof Row & string>(column: K, value: Row[K]): Query<Row> {
    return this.#with({ filters: [...this.parts.filters, { column, value }] });
  }

  orderBy(column: keyof Row & string): Query<Row> {
    return this.#with({ order: [...this.parts.order, column] });
  }

  limit(count: number): Query<Row> {
    if (!Number.isInteger(count) || count < 0) {
      throw new RangeError(`limit() needs a whole number, not ${count}`);
    }
    return this.#with({ limit: count });
  }

  #with(changes: Partial<Parts>): Query<Row> {
    Object.assign(this.parts, changes);
    return this;
  }

  toSql(): { text: string; values: unknown[] } {
    const { filters, order, limit } = this.parts;
    const tests = filters.map(({ column }) => `${column} = ?`);
    let text = `SELECT * FROM ${this.table}`;
    if (tests.length > 0) text += ` WHERE ${tests.join(" AND ")}`;
    if (order.length > 0) text += ` ORDER BY ${order.join(", ")}`;
    if (limit !== undefined) text += ` LIMIT ${limit}`;
    return { text, values: filters.map(({ value }) => value) };
  }
}

const books = new Query<{ author: string; year: number }>("books");
console.log(books.toSql());
