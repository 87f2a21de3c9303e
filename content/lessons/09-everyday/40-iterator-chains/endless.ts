function* ticketNumbers(): Generator<number> {
  for (let number = 11; ; number++) yield number;
}

const sold = new Set([11, 13]);

const next = ticketNumbers()
  .filter((number) => !sold.has(number))
  .take(3)
  .toArray();

console.log(next);
