function generative<This extends { clone(): This }, Args extends unknown[]>(
  change: (this: This, ...args: Args) => void,
) {
  return function (this: This, ...args: Args): This {
    const copy = this.clone();
    change.apply(copy, args);
    return copy;
  };
}

class Query {
  filters: string[] = [];
  maxRows?: number;

  where = generative(function (this: Query, filter: string) {
    this.filters.push(filter);
  });

  limit = generative(function (this: Query, rows: number) {
    this.maxRows = rows;
  });

  clone(): Query {
    const { filters, maxRows } = this;
    return Object.assign(new Query(), { filters: [...filters], maxRows });
  }
}

const unpaid = new Query().where("unpaid");
const page = unpaid.limit(20);

console.log("unpaid:", unpaid.maxRows, "page:", page.maxRows);
