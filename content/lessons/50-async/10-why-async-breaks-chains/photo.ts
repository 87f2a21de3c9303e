const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export class Photo {
  #width = 0;

  async load(file: string): Promise<this> {
    await wait(30);
    this.#width = 4000;
    console.log(`loaded ${file}`);
    return this;
  }

  shrink(factor: number): this {
    this.#width /= factor;
    return this;
  }

  async upload(): Promise<this> {
    const width = this.#width;
    await wait(10);
    console.log(`uploaded at ${width}px`);
    return this;
  }
}
