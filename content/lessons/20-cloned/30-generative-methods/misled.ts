function generative<This extends { clone(): This }, Args extends unknown[]>(
  change: (this: This, ...args: Args) => void,
  _context: ClassMethodDecoratorContext,
) {
  return function (this: This, ...args: Args): This {
    const copy = this.clone();
    change.apply(copy, args);
    return copy;
  };
}

class Query {
  filters: string[] = [];

  @generative
  where(filter: string) {
    this.filters.push(filter);
  }

  clone(): Query {
    return Object.assign(new Query(), { filters: [...this.filters] });
  }
}

const overdue = new Query()
  .where("unpaid")
  // @ts-expect-error TS2339 the compiler believes where() returns void
  .where("overdue");

console.log(overdue.filters);
