const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export class Drone {
  readonly model = "Wren";
  #metres = 0;

  async takeOff(): Promise<this> {
    await wait(30);
    this.#metres = 1;
    console.log("airborne");
    return this;
  }

  async climb(metres: number): Promise<this> {
    await wait(10);
    this.#metres += metres;
    console.log(`climbed ${metres} m`);
    return this;
  }

  async altitude(): Promise<number> {
    return this.#metres;
  }
}
