class Query {
  constructor(private readonly conditions: string[] = []) {}

  where(condition: string): this {
    this.conditions.push(condition);
    return this;
  }

  clone(): Query {
    return new Query([...this.conditions]);
  }

  toSql(): string {
    return `WHERE ${this.conditions.join(" AND ")}`;
  }
}

const unpaid = new Query().where("paid = false");

const small = unpaid.clone().where("total < 100");
const large = unpaid.clone().where("total >= 100");

console.log(small.toSql());
console.log(large.toSql());
