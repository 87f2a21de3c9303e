export interface Query {
  where(filter: string): Query;
  toSql(): string;
}

export function query(table: string, filters: readonly string[] = []): Query {
  return {
    where: (filter) => query(table, [...filters, filter]),
    toSql: () => `${table} WHERE ${filters.join(" AND ")}`,
  };
}
