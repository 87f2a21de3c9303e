type Test<Row> = (row: Row) => boolean;

export class Query<Row> {
  readonly #rows: readonly Row[];
  readonly #tests: readonly Test<Row>[];

  constructor(rows: readonly Row[], tests: readonly Test<Row>[] = []) {
    this.#rows = rows;
    this.#tests = tests;
  }

  where(test: Test<Row>): Query<Row> {
    return new Query(this.#rows, [...this.#tests, test]);
  }

  /** Takes a step only if the condition holds. */
  when(condition: boolean, step: (query: this) => this): this {
    if (condition) step(this);
    return this;
  }

  all(): Row[] {
    return this.#rows.filter((row) => this.#tests.every((test) => test(row)));
  }
}
