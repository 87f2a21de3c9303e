interface Query {
  where(filter: string): Query;
  toSql(): string;
}

function query(table: string, filters: readonly string[] = []): Query {
  return {
    where: (filter) => query(table, [...filters, filter]),
    toSql: () => `${table} WHERE ${filters.join(" AND ")}`,
  };
}

const paid = query("orders").where("paid");
const large = paid.where("total > 500");

console.log(paid.toSql());
console.log(large.toSql());
