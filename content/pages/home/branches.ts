class Query {
  constructor(private filters: string[] = []) {}

  where(filter: string): this {
    this.filters.push(filter);
    return this;
  }
  clone(): Query {
    return new Query([...this.filters]);
  }
  toSql(): string {
    return `WHERE ${this.filters.join(" AND ")}`;
  }
}

const active = new Query().where("active");
//    ^?
const admins = active.clone().where("admin");
const trials = active.where("trial");

console.log(admins.toSql());
console.log(active.toSql()); // why "trial"?
