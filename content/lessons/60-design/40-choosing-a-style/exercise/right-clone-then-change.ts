export class Query<Row> {
  private filters: [column: string, value: any][] = [];
  private order: string[] = [];
  private count?: number;

  constructor(private readonly table: string) {}

  where<Column extends keyof Row>(column: Column, value: Row[Column]) {
    return this.edit((copy) => copy.filters.push([String(column), value]));
  }

  orderBy(column: keyof Row) {
    return this.edit((copy) => copy.order.push(String(column)));
  }

  limit(count: number) {
    if (!/^\d+$/.test(String(count))) throw new Error("Bad limit");
    return this.edit((copy) => (copy.count = count));
  }

  toSql(): { text: string; values: unknown[] } {
    const tests = this.filters.map(([column]) => `${column} = ?`).join(" AND ");
    const clauses = [
      `SELECT * FROM ${this.table}`,
      tests && `WHERE ${tests}`,
      this.order.length > 0 && `ORDER BY ${this.order.join(", ")}`,
      this.count !== undefined && `LIMIT ${this.count}`,
    ];
    const values = this.filters.map(([, value]) => value);
    return { text: clauses.filter(Boolean).join(" "), values };
  }

  private edit(change: (copy: Query<Row>) => void): Query<Row> {
    const copy = new Query<Row>(this.table);
    copy.filters = [...this.filters];
    copy.order = [...this.order];
    copy.count = this.count;
    change(copy);
    return copy;
  }
}
