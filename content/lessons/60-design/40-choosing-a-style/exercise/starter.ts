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

  where(column: string, value: unknown): Query<Row> {
    throw new Error("where() is not written yet");
  }

  // Add orderBy() and limit() here.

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
