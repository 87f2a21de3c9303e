export class Stock {
  #units = 0;

  async receive(units: number): Promise<this> {
    await new Promise((done) => setTimeout(done, 10));
    this.#units += units;
    return this;
  }

  async ship(units: number): Promise<void> {
    await new Promise((done) => setTimeout(done, 10));
    this.#units -= units;
  }

  clear(): void {
    this.#units = 0;
  }

  async count(): Promise<number> {
    return this.#units;
  }

  async nextDelivery(): Promise<string | null> {
    return null;
  }
}
