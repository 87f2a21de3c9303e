interface Stay {
  room: string;
  nights: number;
}

class Booking<Done> {
  constructor(readonly fields: Partial<Stay>) {}

  room(room: string): Booking<Done & { room: string }> {
    return new Booking({ ...this.fields, room });
  }

  nights(nights: number): Booking<Done & { nights: number }> {
    return new Booking({ ...this.fields, nights });
  }

  build(this: Booking<Stay>): Partial<Stay> {
    return this.fields;
  }
}

const stay = new Booking({})
  .room("Garden suite")
  .build();

console.log(stay);
