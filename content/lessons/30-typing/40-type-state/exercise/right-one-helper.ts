interface Parcel {
  address: string;
  kg: number;
  fragile?: boolean;
}

export class Shipment<Fields extends Partial<Parcel>> {
  constructor(readonly fields: Fields) {}

  to = (address: string) => this.with({ address });
  weigh = (kg: number) => this.with({ kg });
  fragile = () => this.with({ fragile: true });

  label(this: { fields: Parcel }): string {
    const { address, kg, fragile } = this.fields;
    return [address, `${kg} kg`, ...(fragile ? ["fragile"] : [])].join(", ");
  }

  private with<More extends Partial<Parcel>>(more: More): Shipment<Fields & More> {
    return new Shipment({ ...this.fields, ...more });
  }
}
