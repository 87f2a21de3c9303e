async function priceOf(item: string): Promise<number> {
  throw new Error(`No price for ${item}`);
}

const label = await priceOf("jam")
  .then((cents) => `$${cents / 100}`)
  .catch(() => "ask at the till")
  .then((price) => `Jam: ${price}`);

console.log(label);
