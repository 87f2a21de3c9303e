export class Parcel {
  #items: string[] = [];

  add(item: string): this {
    this.#items.push(item);
    return this;
  }

  contents(): string[] {
    return [...this.#items];
  }
}

export class InsuredParcel extends Parcel {
  cover = 0;

  insure(amount: number): InsuredParcel {
    this.cover = amount;
    return this;
  }
}

export class AirParcel extends InsuredParcel {
  flight = "next available";

  onFlight(code: string): this {
    this.flight = code;
    return this;
  }
}

const parcel = new AirParcel().onFlight("NZ6").add("camera").insure(900);
console.log(parcel.contents(), parcel.cover);
