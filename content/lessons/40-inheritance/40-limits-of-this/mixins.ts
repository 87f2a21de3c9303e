class Query {
  clauses: string[] = [];

  add(clause: string): this {
    this.clauses.push(clause);
    return this;
  }
}

type QueryClass = new (...args: any[]) => Query;

function sortable<Base extends QueryClass>(base: Base) {
  return class Sortable extends base {
    orderBy(column: string): this {
      return this.add(`ORDER BY ${column}`);
    }
  };
}

function pageable<Base extends QueryClass>(base: Base) {
  return class Pageable extends base {
    limit(rows: number): this {
      return this.add(`LIMIT ${rows}`);
    }
  };
}

class UserQuery extends pageable(sortable(Query)) {}

const query = new UserQuery()
  .add("WHERE active")
  .orderBy("name")
  .limit(20);

console.log(query.clauses);
