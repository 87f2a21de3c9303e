class Booking {
  fields: { room?: string; nights?: number } = {};

  room(room: string): Omit<this, "room"> {
    this.fields.room = room;
    return this;
  }

  nights(nights: number): Omit<this, "nights"> {
    this.fields.nights = nights;
    return this;
  }
}

const caught = new Booking()
  .room("Garden suite")
  // @ts-expect-error TS2339 room was removed
  .room("Attic");

const missed = new Booking()
  .room("Garden suite")
  .nights(2)
  .room("Attic");

console.log(missed.fields);
