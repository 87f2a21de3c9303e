const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

class Photo {
  #width = 0;

  async load(file: string): Promise<this> {
    await wait(30);
    this.#width = 4000;
    console.log(`loaded ${file} at ${this.#width}px`);
    return this;
  }

  shrink(factor: number): this {
    this.#width /= factor;
    return this;
  }
}

await new Photo()
  .load("harbour.jpg")
  // @ts-expect-error TS2339 a promise has no shrink
  // @throws TypeError
  .shrink(4);
