import { Booking } from "./booking.js";

function book(isWeekend: boolean) {
  const withRoom = new Booking({}).room("Attic");
  const booking = isWeekend ? withRoom.nights(2) : withRoom;
  // @ts-expect-error TS2684 one branch has no nights
  return booking.build();
}

console.log(book(true));
