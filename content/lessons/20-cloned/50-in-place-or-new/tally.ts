export class Tally {
  readonly #counts: Map<string, number>;

  constructor(counts: Iterable<[string, number]> = []) {
    this.#counts = new Map(counts);
  }

  /** Changes this tally. */
  addInPlace(other: Tally): this {
    for (const [page, views] of other.#counts) {
      this.#counts.set(page, this.views(page) + views);
    }
    return this;
  }

  /** Changes neither tally. */
  plus(other: Tally): Tally {
    return new Tally(this.#counts).addInPlace(other);
  }

  views(page: string): number {
    return this.#counts.get(page) ?? 0;
  }
}
