export class Parcel {
  #items: string[] = [];
  protected banned = new Set<string>();

  add(item: string) {
    if (this.banned.has(item)) throw new RangeError(`No ${item} here.`);
    this.#items.push(item);
    return this;
  }

  contents(): string[] {
    return [...this.#items];
  }
}

export class InsuredParcel extends Parcel {
  cover = 0;

  insure(amount: number) {
    this.cover = amount;
    return this;
  }
}

export class AirParcel extends InsuredParcel {
  flight = "next available";
  protected override banned = new Set(["battery"]);

  onFlight(code: string): this {
    this.flight = code;
    return this;
  }
}

const parcel = new AirParcel().onFlight("NZ6").add("camera").insure(900);
console.log(parcel.contents(), parcel.cover);
