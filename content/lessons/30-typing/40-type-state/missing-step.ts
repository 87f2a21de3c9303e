interface Stay {
  room: string;
  nights: number;
}

class Booking {
  constructor(readonly fields: Partial<Stay>) {}

  room(room: string): Booking {
    return new Booking({ ...this.fields, room });
  }

  nights(nights: number): Booking {
    return new Booking({ ...this.fields, nights });
  }

  build(): Stay {
    const { room, nights } = this.fields;
    if (!room || !nights) throw new Error("Incomplete booking");
    return { room, nights };
  }
}

const stay = new Booking({})
  .room("Garden suite")
  // @throws Error
  .build();
