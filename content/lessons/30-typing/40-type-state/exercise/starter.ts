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

  weigh(kg: number): Shipment<Fields> {
    return new Shipment({ ...this.fields, kg });
  }

  fragile(): Shipment<Partial<Parcel>> {
    return new Shipment({ ...this.fields, fragile: true });
  }

  label(): string {
    const { address, kg, fragile } = this.fields;
    return `${address}, ${kg} kg${fragile ? ", fragile" : ""}`;
  }
}

const label = new Shipment({})
  .to("4 Mill Lane")
  .fragile()
  .label();

console.log(label);
