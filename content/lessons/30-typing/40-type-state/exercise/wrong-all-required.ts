interface Parcel {
  address: string;
  kg: number;
  fragile?: boolean;
}

export class Shipment<Fields extends Partial<Parcel>> {
  constructor(readonly fields: Fields) {}

  to(address: string): Shipment<Fields & { address: string }> {
    return new Shipment({ ...this.fields, address });
  }

  weigh(kg: number): Shipment<Fields & { kg: number }> {
    return new Shipment({ ...this.fields, kg });
  }

  fragile(): Shipment<Fields & { fragile: boolean }> {
    return new Shipment({ ...this.fields, fragile: true });
  }

  label(this: Shipment<Required<Parcel>>): string {
    const { address, kg, fragile } = this.fields;
    return `${address}, ${kg} kg${fragile ? ", fragile" : ""}`;
  }
}

const label = new Shipment({})
  .to("4 Mill Lane")
  .weigh(2)
  .fragile()
  .label();

console.log(label);
