interface Stay {
  room: string;
  nights: number;
}

class Booking<Fields> {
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

const stay = new Booking({})
  .room("Garden suite")
  .nights(2)
  .build();

console.log(stay);

// @ts-expect-error TS2684 nights is missing
const incomplete = new Booking({})
  .room("Attic")
  .build();
