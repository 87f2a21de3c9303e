/// <reference lib="esnext.disposable" />

export interface Port {
  read(): Promise<number>;
  close(): Promise<void>;
}

export class Scale {
  #port: Port;
  #zero: number;

  private constructor(port: Port, zero: number) {
    this.#port = port;
    this.#zero = zero;
  }

  static async open(port: Port): Promise<Scale> {
    try {
      return new Scale(port, await port.read());
    } catch (error) {
      await port.close();
      throw new Error((error as Error).message, { cause: error });
    }
  }

  async weigh(): Promise<number> {
    const zero = this.#zero;
    return (await this.#port.read()) - zero;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#port.close();
  }
}

const readings = [120, 620]; // The empty tray, then the tray and a parcel.
const scale = await Scale.open({
  read: () => new Promise((done) => setTimeout(done, 20, readings.shift())),
  close: async () => console.log("port closed"),
});
console.log(`the 500 g parcel weighs ${await scale.weigh()} g`);
