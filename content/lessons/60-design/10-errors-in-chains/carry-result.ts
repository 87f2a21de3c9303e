import { Err, Ok, type Result } from "./small-result.js";

function parseNights(text: string): Result<number, "bad number"> {
  const nights = Number(text);
  return nights >= 1 ? new Ok(nights) : new Err("bad number");
}

function findRoom(nights: number): Result<number, "no room"> {
  console.log(`Looking for ${nights} nights`);
  return nights <= 7 ? new Ok(nights * 120) : new Err("no room");
}

function charge(price: number): Result<string, "declined"> {
  console.log(`Charging ${price}`);
  return price <= 500 ? new Ok("B-1042") : new Err("declined");
}

const message = parseNights("9")
  .andThen(findRoom)
  .andThen(charge)
  .match(
    (reference) => `Booked as ${reference}`,
    (error) => `Not booked: ${error}`,
  );

console.log(message);
