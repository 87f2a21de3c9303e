class Query {
  filters: string[] = [];
  maxRows?: number;

  where(filter: string): Query {
    const copy = this.clone();
    copy.filters.push(filter);
    return copy;
  }

  limit(rows: number): Query {
    const copy = this.clone();
    this.maxRows = rows;
    return copy;
  }

  clone(): Query {
    const { filters, maxRows } = this;
    return Object.assign(new Query(), { filters: [...filters], maxRows });
  }
}

const unpaid = new Query().where("unpaid");
const page = unpaid.limit(20);

console.log("unpaid:", unpaid.maxRows, "page:", page.maxRows);
