export type Problem = "bad postcode" | "bad weight" | "no postcode";

export type Label =
  | { ok: true; text: string }
  | { ok: false; problems: Problem[] };

export class Parcel {
  constructor(private readonly steps: readonly (string | number)[] = []) {}

  to(postcode: string): Parcel {
    return new Parcel([...this.steps, postcode]);
  }

  weight(kilos: number): Parcel {
    return new Parcel([...this.steps, kilos]);
  }

  build(): Label {
    const problems = this.steps.flatMap(problemsOf);
    const postcode = this.steps.findLast((step) => typeof step === "string");
    const kilos = this.steps.findLast((step) => typeof step === "number") ?? 1;
    if (postcode === undefined) problems.push("no postcode");
    return problems.length === 0
      ? { ok: true, text: `${kilos} kg to ${postcode}` }
      : { ok: false, problems };
  }
}

function problemsOf(step: string | number): Problem[] {
  if (typeof step === "string") return /^\d{5}$/.test(step) ? [] : ["bad postcode"];
  return step > 0 && step <= 30 ? [] : ["bad weight"];
}
