interface Stay {
  room: string;
  nights: number;
}

export class Booking<Fields> {
  constructor(readonly fields: Fields) {}

  room(room: string): Booking<Fields & { room: string }> {
    return new Booking({ ...this.fields, room });
  }

  nights(nights: number): Booking<Fields & { nights: number }> {
    return new Booking({ ...this.fields, nights });
  }

  build(this: Booking<Stay>): Stay {
    return this.fields;
  }
}
