export class MutableQuery {
  readonly filters: string[] = [];

  where(filter: string): this {
    this.filters.push(filter);
    return this;
  }
}

export class ClonedQuery {
  constructor(readonly filters: readonly string[] = []) {}

  where(filter: string): ClonedQuery {
    return new ClonedQuery([...this.filters, filter]);
  }
}

export class AsyncQuery {
  readonly filters: string[] = [];
  readonly #steps: (() => Promise<void>)[] = [];

  where(filter: string): this {
    this.#steps.push(async () => {
      await new Promise((resolve) => setTimeout(resolve, 20)); // a lookup
      this.filters.push(filter);
    });
    return this;
  }

  async run(): Promise<void> {
    for (const step of this.#steps.splice(0)) await step();
  }
}
