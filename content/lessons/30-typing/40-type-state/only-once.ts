interface Stay {
  room: string;
  nights: number;
}

class Booking<Fields> {
  constructor(readonly fields: Fields) {}

  room(
    this: Booking<Fields & { room?: never }>,
    room: string,
  ): Booking<Fields & { room: string }> {
    return new Booking({ ...this.fields, room });
  }

  nights(nights: number): Booking<Fields & { nights: number }> {
    return new Booking({ ...this.fields, nights });
  }

  build(this: Booking<Stay>): Stay {
    return this.fields;
  }
}

// @ts-expect-error TS2684 it already has a room
const stay = new Booking({})
  .room("Garden suite")
  .nights(2)
  .room("Loft")
  .build();

console.log(stay);
