class Query {
  readonly conditions: string[] = [];

  where(condition: string): this {
    this.conditions.push(condition);
    return this;
  }

  static active<T extends Query>(this: new () => T): T {
    return new this().where("active");
  }
}

class UserQuery extends Query {
  admins(): this {
    return this.where("admin");
  }
}

const query = UserQuery.active().where("age > 18").admins();
//    ^?
console.log(query.conditions.join(" AND "));
