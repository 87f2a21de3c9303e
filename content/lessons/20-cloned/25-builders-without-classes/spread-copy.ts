function query(table: string) {
  const filters: string[] = [];

  return {
    where(filter: string) {
      filters.push(filter);
      return this;
    },
    toSql() {
      return `${table} WHERE ${filters.join(" AND ")}`;
    },
  };
}

const paid = query("orders").where("paid");

const copy = { ...paid };
copy.where("total > 500");

console.log(paid.toSql());
