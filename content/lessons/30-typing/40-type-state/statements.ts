import { Booking } from "./booking.js";

let booking = new Booking({});
//  ^?
// @warns lost-chain-type
booking = booking.room("Garden suite");
// @warns lost-chain-type
booking = booking.nights(2);

// @ts-expect-error TS2684 the variable kept its first type
console.log(booking.build());

const isWeekend = true;
const withRoom = new Booking({}).room("Attic");
const complete = withRoom.nights(isWeekend ? 2 : 1);

console.log(complete.build());
