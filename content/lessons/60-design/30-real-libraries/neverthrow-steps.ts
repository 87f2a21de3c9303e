import { err, ok, type Result } from "neverthrow";

function parseQuantity(text: string): Result<number, "bad quantity"> {
  const quantity = Number(text);
  return quantity >= 1 ? ok(quantity) : err("bad quantity");
}

function reserve(quantity: number): Result<number, "sold out"> {
  return quantity <= 5 ? ok(quantity) : err("sold out");
}

const message = parseQuantity("9")
  .andThen(reserve)
  .map((quantity) => quantity * 25)
  .match(
    (total) => `To pay: ${total}`,
    (error) => `Sorry: ${error}`,
  );

console.log(message);
