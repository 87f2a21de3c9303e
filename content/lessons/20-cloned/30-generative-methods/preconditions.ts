import { Generative, generative } from "./generative.js";

class Query extends Generative {
  filters: string[] = [];
  maxRows?: number;

  where = generative(function (this: Query, filter: string) {
    this.filters.push(filter);
  }, notLimited);

  limit = generative(function (this: Query, rows: number) {
    this.maxRows = rows;
  });
}

function notLimited(query: Query): void {
  if (query.maxRows !== undefined) {
    throw new Error("Call where() before limit().");
  }
}

const page = new Query()
  .where("unpaid")
  .limit(20)
  // @throws Error
  .where("overdue");
