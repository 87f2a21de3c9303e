export type Problem = "bad postcode" | "bad weight" | "no postcode";

export type Label =
  | { ok: true; text: string }
  | { ok: false; problems: Problem[] };

export class Parcel {
  #postcode: string | undefined;
  #kilos = 1;
  #problems: Problem[] = [];

  to(postcode: string): this {
    this.#postcode = postcode;
    if (!/^\d{5}$/.test(postcode)) this.#problems.push("bad postcode");
    return this;
  }

  weight(kilos: number): this {
    this.#kilos = kilos;
    if (!(kilos > 0 && kilos <= 30)) this.#problems.push("bad weight");
    return this;
  }

  build(): Label {
    const problems = this.#problems;
    this.#problems = [];
    if (this.#postcode === undefined) problems.push("no postcode");
    if (problems.length > 0) return { ok: false, problems };
    return { ok: true, text: `${this.#kilos} kg to ${this.#postcode}` };
  }
}

try {
  console.log(new Parcel().to("1O115").weight(45).build());
} catch (error) {
  console.log(String(error));
}
