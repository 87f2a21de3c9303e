export type Problem = "bad postcode" | "bad weight" | "no postcode";

export type Label =
  | { ok: true; text: string }
  | { ok: false; problems: Problem[] };

export class Parcel {
  #postcode: string | undefined;
  #kilos = 1;

  to(postcode: string): this {
    this.#postcode = postcode;
    if (!/^\d{5}$/.test(postcode)) throw new Error("bad postcode");
    return this;
  }

  weight(kilos: number): this {
    this.#kilos = kilos;
    if (!(kilos > 0 && kilos <= 30)) throw new Error("bad weight");
    return this;
  }

  build(): string {
    if (this.#postcode === undefined) throw new Error("no postcode");
    return `${this.#kilos} kg to ${this.#postcode}`;
  }
}

try {
  console.log(new Parcel().to("1O115").weight(45).build());
} catch (error) {
  console.log(String(error));
}
