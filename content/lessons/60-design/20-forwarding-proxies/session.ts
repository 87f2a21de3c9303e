export class Session {
  readonly #user: string;
  readonly #rows: string[] = [];

  constructor(user: string) {
    this.#user = user;
  }

  add(row: string): this {
    this.#rows.push(row);
    return this;
  }

  commit(): void {
    console.log(`Saved for ${this.#user}:`, this.#rows.splice(0));
  }

  close(): void {
    this.#rows.length = 0;
  }
}
