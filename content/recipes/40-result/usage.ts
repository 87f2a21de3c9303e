import { attemptAsync, err, ok, type Result } from "./result.js";

function parseQuantity(text: string): Result<number, "not a quantity"> {
  return /^[1-9]\d*$/.test(text) ? ok(Number(text)) : err("not a quantity");
}

async function reserve(quantity: number): Promise<string> {
  if (quantity > 5) throw new Error("Only 5 left");
  return `${quantity} reserved`;
}

function tryReserve(quantity: number) {
  return attemptAsync(
    () => reserve(quantity),
    () => "out of stock" as const,
  );
}

for (const input of ["2", "two", "9"]) {
  const result = await parseQuantity(input)
    //  ^?
    .toAsync()
    .andThen(tryReserve)
    .map((receipt) => receipt.toUpperCase())
    .toPromise();

  console.log(input, result.outcome);
}
